package mspdi

// The parts of a document, for a reader that fills one in from MS Project's binary file.
type (
	// Document is a whole file.
	Document = document
	// Attribute is a custom field's definition, or its value.
	Attribute = attribute
	// Calendar is a base calendar, or a resource's.
	Calendar = calendar
	// WeekDay is the hours of one day of the week.
	WeekDay = weekDay
	// WorkingTimes is a day's shifts.
	WorkingTimes = workingTimes
	// WorkingTime is a shift.
	WorkingTime = workingTime
	// TimePeriod is a range of whole days.
	TimePeriod = timePeriod
	// Exception is days with hours of their own, which may recur.
	Exception = exception
	// WorkWeek is a week that holds for a period.
	WorkWeek = workWeek
	// Task is a row of the outline.
	Task = task
	// Baseline is a task's saved dates.
	Baseline = baseline
	// Link leads into a task.
	Link = link
	// Resource is a work, material or cost resource.
	Resource = resource
	// Availability is a resource's capacity during a period.
	Availability = availability
	// Rates is a resource's tables of rates.
	Rates = rates
	// RatePeriod is a row of one of them.
	RatePeriod = ratePeriod
	// Assignment gives a resource to a task.
	Assignment = assignment
)

// TextFields returns the definitions of a task's Text1 to Text30, without aliases.
func TextFields() []Attribute {
	fields := make([]Attribute, textFields)
	for index := range fields {
		fields[index] = textField(index)
	}
	return fields
}

// ResourceTextFields returns those of a resource's custom fields that our exports use, without aliases.
func ResourceTextFields() []Attribute {
	fields := []Attribute{resourceSettingsField, nameField}
	for i := range fields {
		fields[i].Alias = ""
	}
	return fields
}
