package mpp

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"

	"github.com/richardlehane/mscfb"
)

const (
	headerSize = 512
	// mostDirectory bounds the bytes read to list a file's streams, since mscfb recurses once for each entry.
	mostDirectory = 16 << 20
)

// container is a compound file: a small file system of named streams.
type container struct {
	size    int64
	streams map[string]*mscfb.File // by path
}

// sectors is the file as mscfb sees it.
type sectors struct {
	file       *bytes.Reader
	headerRead bool
	allowance  int64
}

func (s *sectors) ReadAt(p []byte, offset int64) (int, error) {
	// A chain that runs into a free sector wraps round to the header, which mscfb would take for data.
	if s.headerRead && offset < headerSize {
		return 0, errors.New("a chain of sectors is broken")
	}
	if s.allowance -= int64(len(p)); s.allowance < 0 {
		return 0, errors.New("the directory is too large")
	}
	s.headerRead = true
	return s.file.ReadAt(p, offset)
}

// openContainer reports false if the file's directory cannot be read.
func openContainer(data block) (*container, bool) {
	// mscfb allocates by the header's counts of sectors, before it reads any.
	const directoryCount, fatCount, miniFatCount, difatCount = 40, 44, 64, 72
	for _, at := range []int{directoryCount, fatCount, miniFatCount, difatCount} {
		if count := data.int32(at); count < 0 || count > len(data)/headerSize {
			return nil, false
		}
	}
	file := &sectors{file: bytes.NewReader(data), allowance: mostDirectory}
	reader, err := mscfb.New(file)
	if err != nil {
		return nil, false
	}
	file.allowance = 1 << 62
	c := &container{size: int64(len(data)), streams: map[string]*mscfb.File{}}
	for _, entry := range reader.File {
		if !entry.FileInfo().IsDir() {
			c.streams[path.Join(path.Join(entry.Path...), entry.Name)] = entry
		}
	}
	return c, true
}

func (c *container) has(name string) bool { return c.streams[name] != nil }

// read returns a stream. Each can be read once.
func (c *container) read(name string) (block, error) {
	stream := c.streams[name]
	if stream == nil {
		return nil, fmt.Errorf("its part %s is missing", path.Base(name))
	}
	cut := fmt.Errorf("its part %s is incomplete", path.Base(name))
	if stream.Size > c.size {
		return nil, cut
	}
	// In pieces, since the time of one read grows with the square of its length.
	const piece = 64 << 10
	var content bytes.Buffer
	for left := stream.Size; left > 0; left -= piece {
		if _, err := io.CopyN(&content, stream, min(left, piece)); err != nil {
			return nil, cut
		}
	}
	return content.Bytes(), nil
}
