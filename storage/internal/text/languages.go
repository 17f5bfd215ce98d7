package text

import (
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// language gives the cost of a lower-case letter that is not ASCII.
type language func(letter rune) float64

var (
	western = alphabets(
		"éèàêçôîâûùïëœ", "üäöß", "óíáéñúü", "ãçéáíóõêúâàô", "àèùòéì", "ëéïèö", "äåöé", "øåæé", "ðíáóþæöúéý", "óàéèíòçúï",
	)
	central  = alphabets("íáěéřýčžšůúňťďó", "áíéýčžšúľťóôňäďĺŕ", "łęąóżśćńź", "éáöóőíüúű", "čšžćđ", "ăţîşâ")
	turkish  = alphabets("ıiüşçğöâî")
	baltic   = alphabets("ėšųįžąūčę", "āēīšūņļžķģč", "äõüöšž")
	cyrillic = alphabets(
		"оеаинтрсвлкмдпуяызбгьчйжхцшюфщэъё", "оанівиретксдлупмязьбгчхцйжюїшєфщґ", "аеиотнрсвклдпмзъуябгчцжшјщфхйюњљћђџ",
	)
	greek  = alphabets("αοιετσνηρκπυμλςίόάέδγήωχθύφώβξζψϊΐϋ")
	hebrew = alphabets("יוהתלרמבאנשקעדכםחפסןגטצזךףץ")
	arabic = alphabets("اليمونرتبةعدسفقكحهجأشطصخإزىضثذغءئظؤآپچگ")
	thai   = alphabets("านรอกเง่ม้ยวัดลิทตสีะบปคแหพขจไชุใู็ำโื์ึผถซศธณษญภฟฐฝฉ๊๋ฤฮฏฎฒฑฬฆ")

	simplified = ideographs(simplifiedchinese.GBK, 0xB0A1, 0xD7F9,
		"的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经"+
			"法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日月周工程项目任务名称期间始结束完计划设施安装测试验收"+
			"准备基础构建筑材料采购管需求析系统编码文档审核评资源负责序号阶段度状态注紧置内外土电水墙板梁柱屋顶层钢筋混凝模浇挖填场清机组"+
			"调研案制造产品合训线布署据库数功块总体量检查交付图纸修理员师队张王李刘陈重门窗路桥防护支架拆除运维性标识预算报告确认级")
	traditional = ideographs(traditionalchinese.Big5, 0xA440, 0xC67E,
		"的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也對生能而子那得於著下自之年過發後作裡用道行所然家種事成方多經"+
			"法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實日月週工程項目任務名稱期間始結束完計劃畫設施安裝測試驗收"+
			"準備基礎構建築材料採購管需求析系統編碼文件審核評資源負責序號階段度狀態註置內外土電水牆板樑柱屋頂層鋼筋混凝模澆挖填場清機組"+
			"調研案製造產品合訓線佈署據庫數功塊總體量檢查交付圖修員師隊張王李劉陳重門窗路橋防護支架拆除運維性識別預算報告確認級專規")
	kanji = ideographs(japanese.ShiftJIS, 0x889F, 0x9872,
		"日月年週一人大中本出時行事分会上下生者業作工程名前後開始終了期間予定実績担当設計画要件義基礎詳細製造試験検査確認準備調達発注"+
			"納品管理進捗率先番号内外装屋根建築電気配備考完成果物資料書打合結単体総運用移教育機能面環境構修正報告数項目型枠鉄筋土掘削")
	hangul = ideographs(korean.EUCKR, 0xB0A1, 0xC8FE,
		"이다는의에하고을가지기로한사서리자도시대정를인수일어아부스나적전제상공구보주업장성원과화소동비계용개조경작설치문관신명간종료"+
			"선행후담당획분석발테트검토준완진률번호요항건축초철근콘크및내외배포운영교육디프젝데터베현구매계약립마감목물산출유단착월년")
)

// alphabets takes each language's letters beyond ASCII, from the commonest to the rarest.
func alphabets(ranked ...string) []language {
	languages := make([]language, len(ranked))
	for i, letters := range ranked {
		costs, count := map[rune]float64{}, float64(len([]rune(letters)))
		for rank, letter := range []rune(letters) {
			// Frequencies fall off about exponentially, by a factor of 30 over an alphabet.
			costs[letter] = math.Log(max(count, 12)/3.5) + 3.5*float64(rank)/max(count, 12)
		}
		languages[i] = func(letter rune) float64 {
			if cost, found := costs[letter]; found {
				return cost
			}
			return foreignCost
		}
	}
	return languages
}

// ideographs takes the range of codes that a national standard gives to its everyday characters,
// and those of them that plans use most.
func ideographs(standard encoding.Encoding, first, last int, common string) []language {
	const kanaCost, commonCost, everydayCost, rareCost = 5, 6, 9, 14
	return []language{func(letter rune) float64 {
		if standard == japanese.ShiftJIS && letter >= 'ぁ' && letter <= 'ー' {
			return kanaCost
		}
		if strings.ContainsRune(common, letter) {
			return commonCost
		}
		code, err := standard.NewEncoder().String(string(letter))
		if err != nil || len(code) != 2 || unicode.IsLower(letter) {
			return rareCost
		}
		// The extensions of GB 2312 and KS X 1001 put rare characters among these, with a low second byte.
		isExtension := first >= 0xB000 && code[1] < 0xA1
		if n := int(code[0])<<8 | int(code[1]); n < first || n > last || isExtension {
			return rareCost
		}
		return everydayCost
	}}
}
