package text

// Cut returns the text's first characters, up to a limit.
func Cut(text string, characters int) string {
	for offset := range text {
		if characters == 0 {
			return text[:offset]
		}
		characters--
	}
	return text
}
