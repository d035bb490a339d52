/* Follows unpack.c. Before any of the user's code runs, it unpacks the image, fills in its addresses, and makes its
 * code executable. The bundler gives the names in capitals. */

extern unsigned char image_[] __asm__("twf_image");
extern unsigned long imports_[] __asm__("twf_imports");

static long system_(long number_, long a_, long b_, long c_) {
    __asm__ volatile("syscall" : "+a"(number_) : "D"(a_), "S"(b_), "d"(c_) : "rcx", "r11", "memory");
    return number_;
}

/* Writes to standard error, and exits with 1. */
static void refuse_(const char *message_) {
    system_(1, 2, (long)message_, (long)__builtin_strlen(message_));
    system_(231, 1, 0, 0);
}

__attribute__((constructor(101))) static void start_(void) {
    __builtin_cpu_init();
    if (LACKS_BACKEND) refuse_("twelvefold: this bundle needs AVX2\n");
    unpack_(image_, SIZE, PACKED);
    /* A list at the end says which words are addresses. A small one stands for a function of the C library. */
    for (unsigned *at_ = (unsigned *)(void *)(image_ + LIST); *at_; at_++) {
        unsigned long *word_ = (unsigned long *)(void *)(image_ + *at_);
        *word_ = *word_ < 64 ? imports_[*word_] : *word_ + (unsigned long)image_;
    }
    /* mprotect, to read and execute. */
    if (system_(10, (long)image_, CODE_SIZE, 5)) refuse_("twelvefold: executable memory was refused\n");
}
