package holidays

import (
	"github.com/rickar/cal/v2/at"
	"github.com/rickar/cal/v2/au"
	"github.com/rickar/cal/v2/be"
	"github.com/rickar/cal/v2/bg"
	"github.com/rickar/cal/v2/bj"
	"github.com/rickar/cal/v2/br"
	"github.com/rickar/cal/v2/ca"
	"github.com/rickar/cal/v2/ch"
	"github.com/rickar/cal/v2/cy"
	"github.com/rickar/cal/v2/cz"
	"github.com/rickar/cal/v2/de"
	"github.com/rickar/cal/v2/dk"
	"github.com/rickar/cal/v2/ee"
	"github.com/rickar/cal/v2/es"
	"github.com/rickar/cal/v2/fi"
	"github.com/rickar/cal/v2/fr"
	"github.com/rickar/cal/v2/gb"
	"github.com/rickar/cal/v2/hr"
	"github.com/rickar/cal/v2/hu"
	"github.com/rickar/cal/v2/ie"
	"github.com/rickar/cal/v2/is"
	"github.com/rickar/cal/v2/it"
	"github.com/rickar/cal/v2/jp"
	"github.com/rickar/cal/v2/ke"
	"github.com/rickar/cal/v2/lt"
	"github.com/rickar/cal/v2/lu"
	"github.com/rickar/cal/v2/lv"
	"github.com/rickar/cal/v2/mt"
	"github.com/rickar/cal/v2/mw"
	"github.com/rickar/cal/v2/mx"
	"github.com/rickar/cal/v2/nc"
	"github.com/rickar/cal/v2/nl"
	"github.com/rickar/cal/v2/no"
	"github.com/rickar/cal/v2/nz"
	"github.com/rickar/cal/v2/pl"
	"github.com/rickar/cal/v2/pt"
	"github.com/rickar/cal/v2/ro"
	"github.com/rickar/cal/v2/rs"
	"github.com/rickar/cal/v2/ru"
	"github.com/rickar/cal/v2/se"
	"github.com/rickar/cal/v2/si"
	"github.com/rickar/cal/v2/sk"
	"github.com/rickar/cal/v2/th"
	"github.com/rickar/cal/v2/ua"
	"github.com/rickar/cal/v2/us"
	"github.com/rickar/cal/v2/za"
)

// places are in the order of their countries' names. Australia and Switzerland have no useful national list.
var places = []*Place{
	{"AR", "Argentina", "", argentina},
	{"AU-ACT", "Australia", "Australian Capital Territory", au.HolidaysACT},
	{"AU-NSW", "Australia", "New South Wales", au.HolidaysNSW},
	{"AU-NT", "Australia", "Northern Territory", au.HolidaysNT},
	{"AU-QLD", "Australia", "Queensland", au.HolidaysQLD},
	{"AU-SA", "Australia", "South Australia", au.HolidaysSA},
	{"AU-TAS", "Australia", "Tasmania", au.HolidaysTAS},
	{"AU-VIC", "Australia", "Victoria", au.HolidaysVIC},
	{"AU-WA", "Australia", "Western Australia", au.HolidaysWA},
	{"AT", "Austria", "", at.Holidays},
	{"BE", "Belgium", "", be.Holidays},
	{"BJ", "Benin", "", bj.Holidays},
	{"BR", "Brazil", "", br.Holidays},
	{"BG", "Bulgaria", "", bg.Holidays},
	{"CA", "Canada", "", ca.Holidays},
	{"HR", "Croatia", "", hr.Holidays},
	{"CY", "Cyprus", "", cy.Holidays},
	{"CZ", "Czechia", "", cz.Holidays},
	{"DK", "Denmark", "", dk.Holidays},
	{"EE", "Estonia", "", ee.Holidays},
	{"FI", "Finland", "", fi.Holidays},
	{"FR", "France", "", fr.Holidays},
	{"DE", "Germany", "", de.Holidays},
	{"DE-BW", "Germany", "Baden-Württemberg", de.HolidaysBW},
	{"DE-BY", "Germany", "Bavaria", de.HolidaysBY},
	{"DE-BE", "Germany", "Berlin", de.HolidaysBE},
	{"DE-BB", "Germany", "Brandenburg", de.HolidaysBB},
	{"DE-HB", "Germany", "Bremen", de.HolidaysHB},
	{"DE-HH", "Germany", "Hamburg", de.HolidaysHH},
	{"DE-HE", "Germany", "Hesse", de.HolidaysHE},
	{"DE-NI", "Germany", "Lower Saxony", de.HolidaysNI},
	{"DE-MV", "Germany", "Mecklenburg-Vorpommern", de.HolidaysMV},
	{"DE-NW", "Germany", "North Rhine-Westphalia", de.HolidaysNW},
	{"DE-RP", "Germany", "Rhineland-Palatinate", de.HolidaysRP},
	{"DE-SL", "Germany", "Saarland", de.HolidaysSL},
	{"DE-SN", "Germany", "Saxony", de.HolidaysSN},
	{"DE-ST", "Germany", "Saxony-Anhalt", de.HolidaysST},
	{"DE-SH", "Germany", "Schleswig-Holstein", de.HolidaysSH},
	{"DE-TH", "Germany", "Thuringia", de.HolidaysTH},
	{"GR", "Greece", "", greece},
	{"HU", "Hungary", "", hu.Holidays},
	{"IS", "Iceland", "", is.Holidays},
	{"IE", "Ireland", "", ie.Holidays},
	{"IT", "Italy", "", it.Holidays},
	{"JP", "Japan", "", jp.Holidays},
	{"KE", "Kenya", "", ke.Holidays},
	{"LV", "Latvia", "", lv.Holidays},
	{"LT", "Lithuania", "", lt.Holidays},
	{"LU", "Luxembourg", "", lu.Holidays},
	{"MW", "Malawi", "", mw.Holidays},
	{"MT", "Malta", "", mt.Holidays},
	{"MX", "Mexico", "", mx.Holidays},
	{"NL", "Netherlands", "", nl.Holidays},
	{"NC", "New Caledonia", "", nc.Holidays},
	{"NZ", "New Zealand", "", nz.Holidays},
	{"NO", "Norway", "", no.Holidays},
	{"PL", "Poland", "", pl.Holidays},
	{"PT", "Portugal", "", pt.Holidays},
	{"RO", "Romania", "", ro.Holidays},
	{"RU", "Russia", "", ru.Holidays},
	{"RS", "Serbia", "", rs.Holidays},
	{"SK", "Slovakia", "", sk.Holidays},
	{"SI", "Slovenia", "", si.Holidays},
	{"ZA", "South Africa", "", za.Holidays},
	{"ES", "Spain", "", es.Holidays},
	{"SE", "Sweden", "", se.Holidays},
	{"CH-AG", "Switzerland", "Aargau", ch.HolidaysAG},
	{"CH-AR", "Switzerland", "Appenzell Ausserrhoden", ch.HolidaysAR},
	{"CH-AI", "Switzerland", "Appenzell Innerrhoden", ch.HolidaysAI},
	{"CH-BL", "Switzerland", "Basel-Landschaft", ch.HolidaysBL},
	{"CH-BS", "Switzerland", "Basel-Stadt", ch.HolidaysBS},
	{"CH-BE", "Switzerland", "Bern", ch.HolidaysBE},
	{"CH-FR", "Switzerland", "Fribourg", ch.HolidaysFR},
	{"CH-GE", "Switzerland", "Geneva", ch.HolidaysGE},
	{"CH-GL", "Switzerland", "Glarus", ch.HolidaysGL},
	{"CH-GR", "Switzerland", "Graubünden", ch.HolidaysGR},
	{"CH-JU", "Switzerland", "Jura", ch.HolidaysJU},
	{"CH-LU", "Switzerland", "Lucerne", ch.HolidaysLU},
	{"CH-NE", "Switzerland", "Neuchâtel", ch.HolidaysNE},
	{"CH-NW", "Switzerland", "Nidwalden", ch.HolidaysNW},
	{"CH-OW", "Switzerland", "Obwalden", ch.HolidaysOW},
	{"CH-SH", "Switzerland", "Schaffhausen", ch.HolidaysSH},
	{"CH-SZ", "Switzerland", "Schwyz", ch.HolidaysSZ},
	{"CH-SO", "Switzerland", "Solothurn", ch.HolidaysSO},
	{"CH-SG", "Switzerland", "St Gallen", ch.HolidaysSG},
	{"CH-TG", "Switzerland", "Thurgau", ch.HolidaysTG},
	{"CH-TI", "Switzerland", "Ticino", ch.HolidaysTI},
	{"CH-UR", "Switzerland", "Uri", ch.HolidaysUR},
	{"CH-VS", "Switzerland", "Valais", ch.HolidaysVS},
	{"CH-VD", "Switzerland", "Vaud", ch.HolidaysVD},
	{"CH-ZG", "Switzerland", "Zug", ch.HolidaysZG},
	{"CH-ZH", "Switzerland", "Zurich", ch.HolidaysZH},
	{"TH", "Thailand", "", th.Holidays},
	{"UA", "Ukraine", "", ua.Holidays},
	{"GB", "United Kingdom", "England and Wales", gb.Holidays},
	{"GB-NIR", "United Kingdom", "Northern Ireland", northernIreland},
	{"GB-SCT", "United Kingdom", "Scotland", scotland},
	{"US", "United States", "", us.Holidays},
}
