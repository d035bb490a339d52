// twelvefold from Go: cgo passes slices to the library, which fills them in place.
package main

// #cgo pkg-config: twelvefold
// #include <twelvefold.h>
import "C"

import (
	"fmt"
	"log"
	"strings"
)

// Context holds a modulus. One goroutine at a time may use it.
type Context struct{ handle *C.twf_ctx }

func NewContext(modulus uint64) (Context, error) {
	var handle *C.twf_ctx
	if status := C.twf_ctx_new(&handle, C.uint64_t(modulus)); status != C.TWF_OK {
		return Context{}, fmt.Errorf("%s: no context modulo %d", C.GoString(C.twf_status_name(status)), modulus)
	}
	return Context{handle}, nil
}

func (c Context) Close() { C.twf_ctx_free(c.handle) }

func (c Context) check(status C.twf_status) error {
	if status == C.TWF_OK {
		return nil
	}
	return fmt.Errorf("%s: %s", C.GoString(C.twf_status_name(status)), C.GoString(C.twf_ctx_last_error(c.handle)))
}

func start(terms []uint32) *C.uint32_t {
	if len(terms) == 0 {
		return nil
	}
	return (*C.uint32_t)(&terms[0])
}

func (c Context) Stirling2Row(n uint32) ([]uint32, error) {
	out := make([]uint32, int(n)+1)
	return out, c.check(C.twf_stirling2_row(c.handle, start(out), C.size_t(len(out)), C.int64_t(n)))
}

func (c Context) Twelvefold(balls, boxes int64) ([]uint32, error) {
	out := make([]uint32, 12)
	return out, c.check(C.twf_twelvefold(c.handle, start(out), C.int64_t(balls), C.int64_t(boxes)))
}

func (c Context) Exp(a []uint32, length int) ([]uint32, error) {
	out := make([]uint32, length)
	return out, c.check(C.twf_series_exp(c.handle, start(out), C.size_t(length), start(a), C.size_t(len(a))))
}

func show(terms []uint32, err error) {
	if err != nil {
		fmt.Println(err)
	} else {
		fmt.Println(strings.Trim(fmt.Sprint(terms), "[]"))
	}
}

func main() {
	ctx, err := NewContext(998244353)
	if err != nil {
		log.Fatal(err)
	}
	defer ctx.Close()
	show(ctx.Stirling2Row(5))
	show(ctx.Twelvefold(13, 6))
	show(ctx.Exp([]uint32{0, 6}, 4))
	show(ctx.Exp([]uint32{1}, 4))
}
