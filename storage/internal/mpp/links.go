package mpp

import "maoa/storage/internal/mspdi"

const (
	linkUID         field = 0
	linkPredecessor field = 2
	linkSuccessor   field = 5
	linkType        field = 7
	linkLag         field = 9
	linkLagFormat   field = 10
)

var linkTable = tableKind{
	name: "links", storage: "TBkndCons", mapKey: 131096, firstBlockKey: 50331672, uid: linkUID,
	required: []field{linkPredecessor, linkSuccessor, linkType, linkLag, linkLagFormat},
}

func (d *decoder) readLinks() error {
	t, err := d.table(linkTable)
	if err != nil {
		return err
	}
	for _, r := range t.rows {
		i, known := d.taskIndex[r.int(linkSuccessor)]
		if !known {
			d.notes.Add("a link into the task with UID %d was dropped: that task is not in this file", r.int(linkSuccessor))
			continue
		}
		task := &d.doc.Tasks[i].Value
		task.Links = append(task.Links, mspdi.Link{
			PredecessorUID: r.number(linkPredecessor),
			Type:           r.number(linkType),
			LinkLag:        r.number(linkLag),
			LagFormat:      durationFormat(r.int(linkLagFormat)),
		})
	}
	return nil
}
