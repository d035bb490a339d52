/* Undoes packed.rs: base 91, then LZMA, then the filter on calls.
 *
 * It follows a user's program, so it includes nothing, and is both C and C++. The bundler shortens each name that ends
 * with an underscore. */

/* The range decoder: its code and range, and the text with the bits that have been read from it but not used. */
static unsigned code_, range_, spare_, spare_count_;
static const char *text_;

/* The chance that a bit is 0, in 2048ths, less a half, so that all start at zero. */
static short chances_[8192];

/* The digits are the printable characters from '#' on, but for '?', and with '!' in place of the backslash. */
static unsigned digit_(void) {
    unsigned c_ = (unsigned char)*text_++;
    return c_ == '!' ? '\\' - 36u : c_ - 35u - (c_ > '?');
}

/* Two digits hold 13 bits. */
static void refill_(void) {
    if (range_ >> 24) return;
    if (spare_count_ < 8) {
        spare_ += digit_() << spare_count_;
        spare_ += digit_() * 91 << spare_count_;
        spare_count_ += 13;
    }
    code_ = code_ << 8 | (spare_ & 255), range_ <<= 8;
    spare_ >>= 8, spare_count_ -= 8;
}

static unsigned bit_(short *chance_) {
    refill_();
    unsigned p_ = (unsigned)(*chance_ + 1024), bound_ = (range_ >> 11) * p_, one_ = code_ >= bound_;
    code_ -= one_ ? bound_ : 0, range_ = one_ ? range_ - bound_ : bound_;
    *chance_ = (short)((one_ ? p_ - (p_ >> 5) : p_ + ((2048 - p_) >> 5)) - 1024);
    return one_;
}

/* A number of `count_` bits from a binary tree of chances, highest bit first or `backwards_`. */
static unsigned tree_(short *tree_at_, unsigned count_, unsigned backwards_) {
    unsigned node_ = 1, reversed_ = 0, i_;
    for (i_ = 0; i_ < count_; i_++) node_ += node_ + bit_(tree_at_ + node_), reversed_ |= (node_ & 1) << i_;
    return backwards_ ? reversed_ : node_ - (1u << count_);
}

/* The length of a match, less 2. */
static unsigned length_(short *at_) {
    return !bit_(at_) ? tree_(at_ + 8, 3, 0) : !bit_(at_ + 1) ? 8 + tree_(at_ + 16, 3, 0) : 16 + tree_(at_ + 256, 8, 0);
}

/* The distance of a match, less 1. */
static unsigned distance_(unsigned len_) {
    unsigned slot_ = tree_(chances_ + 256 + 64 * (len_ < 3 ? len_ : 3), 6, 0), count_ = slot_ / 2 - 1, high_ = 2 | (slot_ & 1);
    if (slot_ < 4) return slot_;
    if (slot_ < 14) return (high_ << count_) + tree_(chances_ + 512 + 32 * slot_, count_, 1);
    for (; count_ > 4; count_--) {
        refill_();
        range_ >>= 1;
        high_ += high_ + (code_ >= range_), code_ -= code_ >= range_ ? range_ : 0;
    }
    return high_ * 16 + tree_(chances_ + 128, 4, 1);
}

/* Fills `out_`, which follows a zero byte. A literal's context is the top three bits of the byte before it. */
static void unpack_(unsigned char *out_, unsigned size_, const char *packed_) {
    unsigned state_ = 0, recent_[4] = {0, 0, 0, 0}, at_ = 0, i_, n_;
    text_ = packed_;
    for (i_ = 0; i_ < 5; i_++) refill_();
    range_ = ~0u;
    while (at_ < size_) {
        unsigned char *here_ = out_ + at_;
        if (!bit_(chances_ + state_)) {
            /* After a match, the byte that would have continued it is context too, for as long as it agrees. */
            unsigned node_ = 1, agrees_ = state_ < 7 ? 0 : 256, other_ = agrees_ ? *(here_ - recent_[0] - 1) : 0;
            while (node_ < 256) {
                other_ *= 2;
                n_ = bit_(chances_ + 2048 + 768 * (here_[-1] >> 5) + agrees_ + (other_ & agrees_) + node_);
                node_ += node_ + n_, agrees_ &= n_ ? other_ : ~other_;
            }
            out_[at_++] = (unsigned char)node_;
            state_ = state_ < 4 ? 0 : state_ - (state_ < 10 ? 3 : 6);
            continue;
        }
        /* Which recent distance moves to the front, and how many bytes are copied. */
        unsigned which_ = 3, distance_now_;
        if (!bit_(chances_ + 16 + state_)) {
            n_ = length_(chances_ + 1024), distance_now_ = distance_(n_), n_ += 2;
            state_ = state_ < 7 ? 7 : 10;
        } else {
            for (which_ = 0; which_ < 3 && bit_(chances_ + 32 + 16 * which_ + state_);) which_++;
            n_ = which_ || bit_(chances_ + 80 + state_) ? length_(chances_ + 1536) + 2 : 1;
            state_ = state_ < 7 ? 8 + (n_ < 2) : 11, distance_now_ = recent_[which_];
        }
        for (; which_; which_--) recent_[which_] = recent_[which_ - 1];
        recent_[0] = distance_now_;
        for (; n_--; at_++) out_[at_] = out_[at_ - distance_now_ - 1];
    }
    /* The operand of each call was made absolute, so that calls to one function look alike. */
    for (at_ = 0; at_ + 4 < size_; at_++)
        if (out_[at_] == 232) {
            __builtin_memcpy(&n_, out_ + at_ + 1, 4);
            n_ -= at_;
            __builtin_memcpy(out_ + at_ + 1, &n_, 4);
            at_ += 4;
        }
}
