package strengthform

import (
	"strings"

	"tavan/engine/intake"
	"tavan/engine/strength"
)

// The columns of the banks' table that hold no figures.
const (
	BankColumn  = "bank"
	YearColumn  = "year"
	GroupColumn = "group"
)

// The columns of the criteria's table.
const (
	FormulaColumn   = "column"
	DimensionColumn = "dimension"
	DirectionColumn = "direction"
)

// The directions of a criterion.
const (
	MoreIsBetter = "+"
	LessIsBetter = "-"
)

func captions(list string) []string { return strings.Split(list, "|") }

func amount(id, list string) intake.Column {
	return intake.Column{ID: id, Kind: intake.Amount, Captions: captions(list)}
}

// Banks describes the table of bank-years. Columns that it does not name are kept, for the user's own criteria.
var Banks = intake.Schema{Name: strength.BanksField, KeepUnknown: true, Columns: []intake.Column{
	{ID: BankColumn, Required: true, Captions: captions("bank name|name|institution|بانک|نام بانک|نام|مؤسسه|المصرف|اسم المصرف|البنك|اسم البنك")},
	{ID: YearColumn, Kind: intake.Year, Required: true, Captions: captions("fiscal year|financial year|FY|سال|سال مالی|السنة|السنة المالية|العام")},
	{ID: GroupColumn, Captions: captions("ownership|گروه|نوع مالکیت|مالکیت|المجموعة|الملكية|نوع الملكية")},
	amount("total_assets", "assets|کل دارایی‌ها|جمع دارایی‌ها|مجموع دارایی‌ها|إجمالي الأصول|مجموع الأصول|إجمالي الموجودات"),
	amount(strength.Equity, "total equity|shareholders' equity|حقوق صاحبان سهام|جمع حقوق صاحبان سهام|حقوق مالکانه|جمع حقوق مالکانه|حقوق الملكية|حقوق المساهمين"),
	amount("loans", "total loans|gross loans|advances|تسهیلات اعطایی|تسهیلات|کل تسهیلات|القروض|إجمالي القروض|التسهيلات"),
	amount("non_performing_loans", "NPL|NPLs|bad loans|مطالبات غیرجاری|تسهیلات غیرجاری|القروض المتعثرة|القروض غير العاملة"),
	amount("earning_assets", "interest-earning assets|دارایی‌های درآمدزا|دارایی‌های مولد|الأصول المدرة للدخل|الأصول المنتجة"),
	amount("liquid_assets", "دارایی‌های نقدشونده|الأصول السائلة|الموجودات السائلة"),
	amount("investments", "investments and partnerships|سرمایه‌گذاری‌ها و مشارکت‌ها|سرمایه‌گذاری‌ها|الاستثمارات والمشاركات|الاستثمارات"),
	amount("current_assets", "total current assets|دارایی‌های جاری|دارایی جاری|جمع دارایی‌های جاری|الأصول المتداولة"),
	amount("current_liabilities", "total current liabilities|بدهی‌های جاری|بدهی جاری|جمع بدهی‌های جاری|الخصوم المتداولة|الالتزامات المتداولة"),
	amount("deposits", "total deposits|کل سپرده‌ها|سپرده‌ها|جمع سپرده‌ها|الودائع|إجمالي الودائع"),
	amount("volatile_deposits", "سپرده‌های فرار|سپرده فرار|الودائع المتقلبة"),
	amount("term_deposits", "time deposits|سپرده‌های مدت‌دار|سپرده مدت‌دار|الودائع لأجل|الودائع الآجلة"),
	amount("interest_bearing_deposits", "سپرده‌های هزینه‌زا|سپرده هزینه‌زا|الودائع ذات الكلفة|الودائع بفائدة"),
	amount("total_income", "total revenue|کل درآمدها|جمع درآمدها|إجمالي الإيرادات|إجمالي الدخل"),
	amount("loan_income", "income from loans|درآمد تسهیلات|درآمد تسهیلات اعطایی|إيرادات القروض"),
	amount("fee_income", "fees and commissions|commission income|درآمد کارمزدی|درآمد کارمزد|إيرادات العمولات|إيرادات الرسوم والعمولات"),
	amount("total_expenses", "کل هزینه‌ها|جمع هزینه‌ها|إجمالي المصروفات"),
	amount("operating_expenses", "هزینه‌های عملیاتی|المصروفات التشغيلية"),
	amount("operating_profit", "سود عملیاتی|سود (زیان) عملیاتی|الربح التشغيلي"),
	amount("net_profit", "net income|profit after tax|سود خالص|سود (زیان) خالص|صافي الربح"),
	{ID: "employees", Kind: intake.Number, Captions: captions("staff|number of employees|تعداد کارکنان|کارکنان|عدد الموظفين|الموظفون")},
	{ID: "branches", Kind: intake.Number, Captions: captions("number of branches|تعداد شعب|شعب|تعداد شعبه‌ها|عدد الفروع|الفروع")},
}}

// Criteria describes the table of criteria.
var Criteria = intake.Schema{Name: strength.CriteriaField, Columns: []intake.Column{
	{ID: FormulaColumn, Required: true, Captions: captions("column or ratio|criterion|ratio|ستون یا نسبت|ستون|معیار|نسبت|العمود أو النسبة|العمود|المعيار|النسبة")},
	{ID: DimensionColumn, Required: true, Captions: captions("بعد|البعد")},
	{ID: DirectionColumn, Kind: intake.Choice, Required: true, Captions: captions("جهت|الاتجاه"), Choices: []intake.Option{
		{ID: MoreIsBetter, Captions: captions("+1|1|max|benefit|positive|more is better|مثبت|بیشتر بهتر است|موجب|الأكثر أفضل")},
		{ID: LessIsBetter, Captions: captions("-1|min|cost|negative|less is better|منفی|کمتر بهتر است|سالب|الأقل أفضل")},
	}},
}}
