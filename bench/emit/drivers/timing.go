// Times lookup beside unicode.Is on the same class. src/scripts.rs describes the job.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"slices"
	"time"
	"unicode"
)

const rounds = 21

// rangeTable makes the table that the unicode package would have for a class, with single code
// points at equal distances joined in one range.
func rangeTable(boundaries []uint32) *unicode.RangeTable {
	var ranges []unicode.Range32
	for at := 0; at < len(boundaries); at += 2 {
		low, high := boundaries[at], boundaries[at+1]-1
		if low <= 0xFFFF && high > 0xFFFF {
			ranges = append(ranges, unicode.Range32{Lo: low, Hi: 0xFFFF, Stride: 1})
			low = 0x10000
		}
		if len(ranges) > 0 && low == high {
			last := &ranges[len(ranges)-1]
			if last.Hi>>16 == low>>16 && (last.Lo == last.Hi || last.Stride == low-last.Hi) {
				last.Hi, last.Stride = low, low-last.Hi
				continue
			}
		}
		ranges = append(ranges, unicode.Range32{Lo: low, Hi: high, Stride: 1})
	}
	table := &unicode.RangeTable{}
	for _, r := range ranges {
		if r.Hi > 0xFFFF {
			table.R32 = append(table.R32, r)
		} else {
			table.R16 = append(table.R16, unicode.Range16{Lo: uint16(r.Lo), Hi: uint16(r.Hi), Stride: uint16(r.Stride)})
		}
	}
	return table
}

func countOurs(text []rune) (count int) {
	for _, r := range text {
		if lookup(r) {
			count++
		}
	}
	return count
}

func countTheirs(table *unicode.RangeTable, text []rune) (count int) {
	for _, r := range text {
		if unicode.Is(table, r) {
			count++
		}
	}
	return count
}

func main() {
	var job struct {
		Boundaries []uint32
		Texts      [][]rune
	}
	data, err := os.ReadFile("job.json")
	if err == nil {
		err = json.Unmarshal(data, &job)
	}
	if err != nil {
		log.Fatal(err)
	}
	table := rangeTable(job.Boundaries)
	for _, text := range job.Texts {
		var ours, theirs []time.Duration
		for range rounds {
			start := time.Now()
			count := countOurs(text)
			middle := time.Now()
			if countTheirs(table, text) != count {
				log.Fatal("the two sides disagree")
			}
			ours, theirs = append(ours, middle.Sub(start)), append(theirs, time.Since(middle))
		}
		slices.Sort(ours)
		slices.Sort(theirs)
		fmt.Println(float64(ours[rounds/2])/float64(len(text)), float64(theirs[rounds/2])/float64(len(text)))
	}
}
