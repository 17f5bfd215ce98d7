// Package storage reads plans from files, telling the format from the content, and writes them by extension.
package storage

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"maoa/solver/project"
	"maoa/storage/internal/gan"
	"maoa/storage/internal/mpp"
	"maoa/storage/internal/mspdi"
	"maoa/storage/internal/native"
	"maoa/storage/internal/p6"
	"maoa/storage/internal/psplib"
	"maoa/storage/internal/report"
	"maoa/storage/internal/table"
	"maoa/storage/internal/text"
	"maoa/storage/internal/xlsx"
	"maoa/storage/internal/xmlfile"
)

const maxFileSize = 512 << 20

var errTooLarge = fmt.Errorf("the file is larger than the limit of %d MB", maxFileSize>>20)

// File is a valid plan, with what is stored beside it.
type File struct {
	Project  *project.Project
	Settings project.Settings
	// Schedule is nil if the file has none. It is not checked against the plan.
	Schedule project.Schedule
	// Timetable is Schedule on the clock. If it is set, it is written in Schedule's place, unless
	// only Schedule has changed since the file was read.
	Timetable project.Timetable
	// Leeway is written to tables, if set. It is never read.
	Leeway []project.Leeway
	// Unlevelled says that a project file's timetable may overload resources, because the planner has
	// not yet had an import levelled.
	Unlevelled bool
	// Imported, if set, is kept in a project file, and is what SaveChanges compares with.
	Imported *Imported

	// Native says that the file is a .maoa project rather than an import.
	Native bool
	// Notes tell what an import dropped or approximated.
	Notes []string
	// Causes holds the same notes, grouped.
	Causes Causes
	// Stated holds the dates that an imported file gives its activities.
	Stated map[project.ID]Stated
	// Chosen holds the modes and people that go with those dates, as far as the file tells them.
	Chosen map[project.ID]project.Choice
	// Levelled says that the file is one of our exports, so that those dates are a levelled schedule.
	Levelled bool
	// StatusDate is one that an import offers but has not applied, since it would move the file's dates.
	StatusDate project.Limit
	// Unconfirmed names the resources whose capacities an import guessed, or found at a default. Those that
	// are Unlimited have the file's limit as their Capacity.
	Unconfirmed []string

	asRead struct {
		schedule  project.Schedule
		timetable project.Timetable
	}
}

// Stated is an activity's dates in an imported file, and any known reason why ours may differ.
type Stated = report.Stated

// Cause is the notes that say the same thing of different activities, or of different places in a file.
type Cause = report.Cause

// Causes is an import's notes, grouped by cause.
type Causes = report.Causes

// Source is a file that has been read as far as it can be without the user's help.
type Source struct {
	// Table is set for a spreadsheet. Its layout can be corrected before Plan is called.
	Table *Table
	// Encoding names the one that the text was read in. It is empty for a workbook.
	Encoding string
	// EncodingGuessed says that neither the file nor the caller named it, and that it may be wrong.
	EncodingGuessed bool
	// Projects lists those of a Primavera P6 file that have activities. For any other format it is nil.
	// If there are several, ChooseProjects must be called before Plan.
	Projects []SourceProject

	primavera      *p6.File
	chosenProjects []int

	file     *File
	notes    report.Report
	workbook workbook
}

// Open reads a plan, taking a table's columns as their headings suggest.
func Open(path string) (*File, error) {
	source, err := Read(path)
	if err != nil {
		return nil, err
	}
	return source.Plan()
}

// Read loads a file. Its errors name the place in the file, and leave the file's name to the caller.
func Read(path string) (*Source, error) { return ReadAs(path, "") }

// Encodings lists the usual names for ReadAs, which also knows other encodings and spellings.
func Encodings() []string { return text.Encodings() }

// ErrUnknownEncoding marks a name that ReadAs does not know.
var ErrUnknownEncoding = text.ErrUnknownEncoding

// ReadAs is Read for text in a named encoding. With no name, the encoding is detected.
func ReadAs(path, encoding string) (*Source, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, cause(err)
	}
	defer f.Close() //nolint:errcheck // Nothing was written.
	if info, err := f.Stat(); err == nil && info.Size() > maxFileSize {
		return nil, errTooLarge
	}
	data, err := io.ReadAll(io.LimitReader(f, maxFileSize+1))
	if err != nil {
		return nil, cause(err)
	}
	if len(data) > maxFileSize {
		return nil, errTooLarge
	}
	return parseAs(data, encoding)
}

// cause drops the operation and path from a system error.
func cause(err error) error {
	if onPath, is := errors.AsType[*fs.PathError](err); is {
		return onPath.Err
	}
	return err
}

// Parse is Read for a file's bytes.
func Parse(data []byte) (*Source, error) { return parseAs(data, "") }

// parseAs is ReadAs for a file's bytes.
func parseAs(data []byte, encoding string) (*Source, error) {
	s := &Source{}
	switch {
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return s.withCompound(data)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		if err := s.readWorkbook(data, ""); err != nil {
			return nil, err
		}
		return s, nil
	}
	content, err := s.decode(data, encoding)
	if err != nil {
		return nil, err
	}
	s.file = &File{Settings: project.DefaultSettings()}
	switch start := strings.TrimSpace(content); {
	case start == "":
		return nil, errors.New("the file is empty")
	case start[0] == '{':
		var c native.Contents
		c, err = native.Read(content, &s.notes)
		s.file = nativeFile(c)
	case start[0] == '<':
		err = s.readXML(content)
	case p6.IsXER(content):
		err = s.withProjects(p6.ReadXER(content))
	case psplib.IsSM(content):
		s.file.Project, err = psplib.ReadSM(content, &s.notes)
	case psplib.IsPatterson(content):
		s.file.Project, err = psplib.ReadPatterson(content)
	default:
		return s.withTable(table.ReadCSV(content, &s.notes))
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Source) decode(data []byte, encoding string) (content string, err error) {
	var decoded text.Decoded
	switch data, isXER := p6.Legible(data); {
	case encoding != "":
		decoded, err = text.DecodeAs(data, encoding)
	case isXER:
		decoded, err = text.DecodeWindows(data)
	default:
		decoded, err = text.Decode(data, xmlfile.DeclaredEncoding(data), table.IsHeading)
	}
	if errors.Is(err, text.ErrBinary) {
		return "", fmt.Errorf("%w, nor an Excel workbook", err)
	}
	s.Encoding, s.EncodingGuessed = decoded.Encoding, decoded.Guessed
	if decoded.Guessed {
		s.notes.Add("the file is not UTF-8, and was read as %s; "+
			"if letters look wrong, choose its encoding (--encoding) or save it as UTF-8", s.Encoding)
	}
	if decoded.BadLine > 0 {
		s.notes.Add("line %d is the first with bytes that are not %s, which became “\ufffd”", decoded.BadLine, s.Encoding)
	}
	return decoded.Text, err
}

func nativeFile(c native.Contents) *File {
	f := &File{Project: c.Project, Settings: c.Settings, Schedule: c.Schedule, Timetable: c.Timetable, Native: true}
	f.Unlevelled, f.Imported = c.Unlevelled, c.Imported
	f.asRead.schedule = slices.Clone(c.Schedule)
	f.asRead.timetable = slices.Clone(c.Timetable)
	return f
}

func (s *Source) readXML(content string) error {
	root, err := xmlfile.Root(content)
	switch {
	case err != nil:
	case root == "Project":
		s.file.Project, err = mspdi.Read(content, &s.notes)
	case root == "project":
		s.file.Project, err = gan.Read(content, &s.notes)
	case root == p6.XMLRoot:
		err = s.withProjects(p6.ReadXML(content))
	default:
		err = fmt.Errorf("this XML file begins with <%s>, so it is neither MS Project XML nor a GanttProject file, nor P6 XML",
			text.Excerpt(root))
	}
	return err
}

// withCompound reads a file in Office's old container, of which only MS Project's hold a plan.
func (s *Source) withCompound(data []byte) (*Source, error) {
	p, err := mpp.Read(data, &s.notes)
	if errors.Is(err, mpp.ErrUnrecognised) {
		err = cmp.Or(xlsx.RefuseCompound(data), err)
	}
	if err != nil {
		return nil, err
	}
	s.file = &File{Project: p, Settings: project.DefaultSettings()}
	return s, nil
}

func (s *Source) withTable(rows []table.Row, err error) (*Source, error) {
	if err != nil {
		return nil, err
	}
	if len(rows) == 0 {
		return nil, errors.New("the table is empty")
	}
	s.Table = &Table{Rows: rows, Layout: table.Detect(rows)}
	return s, nil
}

// Plan finishes reading. For a table it can be called again after a change of layout, and for a
// P6 file after another choice of projects.
func (s *Source) Plan() (*File, error) {
	chosen, err := s.projectsToRead()
	if err != nil {
		return nil, err
	}
	notes := s.notes
	notes.Notes, notes.Causes = slices.Clone(notes.Notes), notes.Causes.Clone()
	file := File{Settings: project.DefaultSettings()}
	switch {
	case s.primavera != nil:
		if file.Project, err = s.primavera.Plan(chosen, &notes); err != nil {
			return nil, err
		}
	case s.Table == nil:
		file = *s.file
	default:
		if file.Project, err = table.Build(s.Table.Rows, s.Table.Layout, &notes); err != nil {
			return nil, err
		}
		file.Project = s.workbook.details.Restore(file.Project, &notes)
		file.Settings = *cmp.Or(notes.Settings, &file.Settings)
		if err := file.Settings.Validate(); err != nil {
			return nil, fmt.Errorf("in the table of settings, %w", err)
		}
	}
	if !file.Native && len(file.Project.Activities) == 0 {
		return nil, errors.New("the file has no activities, so there is nothing to schedule")
	}
	if err := file.Project.Validate(); err != nil {
		return nil, err
	}
	file.Notes, file.Stated, file.Levelled = notes.Notes, notes.Stated, notes.Levelled
	file.Causes, file.StatusDate = notes.Causes, notes.StatusDate
	file.Unconfirmed, file.Chosen = notes.UnconfirmedCapacities, notes.Chosen
	return &file, nil
}
