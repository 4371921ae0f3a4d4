package weighing

import "math"

// The plain kernels define what the vector ones must give. Each product is converted to float32,
// which forbids the compiler to fuse it with the following addition.

// plainRatio2 sets dst to (a0 + a1*x0 + a2*x1) / (b0 + b1*x0 + b2*x1), for the scenarios in [from, to).
func plainRatio2(dst *Column, x *[2]Column, a, b *[3]float32, from, to int) {
	for i := from; i < to; i++ {
		p, q := x[0][i], x[1][i]
		dst[i] = (a[0] + float32(a[1]*p) + float32(a[2]*q)) / (b[0] + float32(b[1]*p) + float32(b[2]*q))
	}
}

// plainRatio4 is plainRatio2 for four columns.
func plainRatio4(dst *Column, x *[4]Column, a, b *[5]float32, from, to int) {
	for i := from; i < to; i++ {
		p, q, r, s := x[0][i], x[1][i], x[2][i], x[3][i]
		dst[i] = (a[0] + float32(a[1]*p) + float32(a[2]*q) + float32(a[3]*r) + float32(a[4]*s)) /
			(b[0] + float32(b[1]*p) + float32(b[2]*q) + float32(b[3]*r) + float32(b[4]*s))
	}
}

// plainSum5 sets dst to carry + base + c0*x0 + ... + c4*x4, for the scenarios in [from, to).
func plainSum5(dst, carry *Column, x *[5]Column, base float32, c *[5]float32, from, to int) {
	for i := from; i < to; i++ {
		dst[i] = carry[i] + base + float32(c[0]*x[0][i]) + float32(c[1]*x[1][i]) +
			float32(c[2]*x[2][i]) + float32(c[3]*x[3][i]) + float32(c[4]*x[4][i])
	}
}

// plainDivide divides dst by x, for the scenarios in [from, to).
func plainDivide(dst, x *Column, from, to int) {
	for i := from; i < to; i++ {
		dst[i] /= x[i]
	}
}

// plainSquareOver sets dst to (dst/x)^2.
func plainSquareOver(dst, x *Column) {
	for i := range dst {
		q := dst[i] / x[i]
		dst[i] = q * q
	}
}

// plainExchange leaves the lesser of each pair in low and the greater in high.
func plainExchange(low, high *cuts) {
	for i := range low {
		low[i], high[i] = min(low[i], high[i]), max(low[i], high[i])
	}
}

// plainGaps sets dst to base + step times the top 24 bits of high - low.
func plainGaps(dst *Column, low, high *cuts, base, step float32) {
	for i := range dst {
		dst[i] = base + float32(step*float32((high[i]-low[i])>>8))
	}
}

// plainEncode sets dst to the values' codes.
func plainEncode(dst *codes, values *Column) {
	for i := range Tile / 2 {
		dst[2*i] = int16(math.Float32bits(values[i]) >> CodeShift)
		dst[2*i+1] = int16(math.Float32bits(values[Tile/2+i]) >> CodeShift)
	}
}

// plainSift marks the codes in (low, high] as inside, and those above high as above.
// It returns the number of lanes by which to read the marks.
func plainSift(inside, above *marks, x *codes, low, high int16) (lanes int) {
	clear(inside[:])
	clear(above[:])
	for i, code := range x {
		if code > high {
			above[i/64] |= 1 << (i % 64)
		} else if code > low {
			inside[i/64] |= 1 << (i % 64)
		}
	}
	return 1
}

// plainBeats returns in how many scenarios x exceeds y, and adds 1 to behind in each of them.
func plainBeats(behind *Tally, x, y *Column) (wins int) {
	for i := range x {
		if x[i] > y[i] {
			behind[i]++
			wins++
		}
	}
	return wins
}
