package text

import (
	"errors"
	"strings"
	"testing"
)

func nothingKnown(string) bool { return false }

func TestLegacyEncodingsAreGuessed(t *testing.T) {
	for name, samples := range map[string][]string{
		"Windows-1252": {
			"Café", "Gerüst prüfen,Straße", "Fenêtres à poser,Pièce", "Instalação elétrica", "Diseño,Año,Nº 3",
			"Attività,Più", "Søren,Blåbær", "José Müller,Åsa,Françoise", "Cost £5 – “firm”", "20°C,5 m²", "Bob’s shed",
			"ÉTUDE,RÉCEPTION", "a\u00a0b", "Design – phase 1", "è", "Þórður,Hönnun",
		},
		"Windows-1250": {"Příprava střechy,Dělník", "Łączenie ścian,Wykończenie", "Tetőfedés,Fűtés,Kőműves"},
		"Windows-1251": {"Фундамент,Крыша", "МОНТАЖ ОКОН", "Покрівля,Їдальня", "кладка стен"},
		"Windows-1253": {"Εκσκαφή θεμελίων,Σκυρόδεμα"},
		"Windows-1254": {"Kazı işleri,Çatı yapımı"},
		"Windows-1255": {"חפירת יסודות,בניית קירות"},
		"Windows-1256": {"حفر الأساسات,بناء الجدران"},
		"Windows-874":  {"งานฐานราก,งานหลังคา"},
		"KOI8-R":       {"Фундамент,Крыша", "кладка стен,монтаж окон"},
		"CP866":        {"Фундамент,Крыша"},
		"CP850":        {"Gerüst prüfen,Straße,Türöffnung", "Instalação elétrica"},
		"CP852":        {"Příprava střechy,Dělník"},
		"Macintosh":    {"Fenêtres à poser,Pièce,Réception"},
		"GBK":          {"挖土,砌墙,油漆", "需求分析,系统设计", "吊装"},
		"Big5":         {"開挖,砌牆,油漆", "需求分析,系統設計"},
		"Shift-JIS":    {"足場,塗装", "テスト,要件定義"},
		"EUC-KR":       {"터파기,지붕 공사", "요구 분석,설계"},
	} {
		named, _ := find(name)
		for _, want := range samples {
			want = "Name,Who\n" + want + "\n"
			data, err := named.NewEncoder().String(want)
			if err != nil {
				t.Fatal(name, err)
			}
			if got, err := Decode([]byte(data), "", nothingKnown); err != nil || got.Text != want || !got.Guessed {
				t.Errorf("%q in %s was read as %+v, %v", want, name, got, err)
			}
		}
	}
}

func TestKnownCellsSettleAGuess(t *testing.T) {
	got, _ := Decode([]byte("Po\xe8et"), "", func(cell string) bool { return cell == "Počet" })
	if got.Encoding != "Windows-1250" {
		t.Errorf("got %+v", got)
	}
}

func TestNamedEncodings(t *testing.T) {
	for _, name := range []string{"windows-1250", "CP1250", "1250", "latin2"} {
		if got, err := DecodeAs([]byte("\xe8"), name); err != nil || got.Text != "č" || got.Guessed {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
	if _, err := DecodeAs(nil, "runes"); !errors.Is(err, ErrUnknownEncoding) || !strings.Contains(err.Error(), "GBK") {
		t.Errorf("got %v", err)
	}
	if got, _ := DecodeAs([]byte("a\nb\xe8"), "utf8"); got.BadLine != 2 {
		t.Errorf("got %+v", got)
	}
}
