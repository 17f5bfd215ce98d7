// Package floor divides times that may lie before their origin.
package floor

// Div divides by a positive b, and rounds down where Go rounds toward zero.
func Div[T ~int64](a, b T) T {
	if a < 0 {
		return (a+1)/b - 1
	}
	return a / b
}
