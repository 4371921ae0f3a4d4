// Package rowsum adds up chosen rows of a float32 table: the inner loop of a bootstrap.
//
// It only adds, and each column is added in the order of the picks, so the vector kernel and the plain one
// give the same bits at every vector width.
package rowsum

// Width returns the row length, at least columns, that [Sum] needs. The extra columns may hold anything.
func Width(columns int) int {
	step := tile()
	return (columns + step - 1) / step * step
}

// Sum fills each row of sums with the total of the next group of picked rows of table.
// Rows of both are width long, a value that [Width] returned, and picks holds one group for each row of sums.
func Sum(sums, table []float32, width int, picks []int32) {
	if len(sums) > 0 {
		sum(sums, table, width, picks, len(picks)/(len(sums)/width))
	}
}

func sumPlain(sums, table []float32, width int, picks []int32, group int) {
	clear(sums)
	for ; len(sums) > 0; sums, picks = sums[width:], picks[group:] {
		total := sums[:width]
		for _, pick := range picks[:group] {
			for i, x := range table[int(pick)*width:][:width] {
				total[i] += x
			}
		}
	}
}
