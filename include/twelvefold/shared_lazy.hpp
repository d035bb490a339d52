// Lazy series. Each edition includes this inside its own namespace.

#ifndef TWELVEFOLD_SHARED_LAZY_HPP
#define TWELVEFOLD_SHARED_LAZY_HPP

#include "shared_lazy_nodes.hpp"

// A series whose terms are found when they are asked for, and which may be defined by itself. It is a handle: a copy
// shares its terms, and assigning to one changes no other. One thread at a time uses those that are connected.
template <class Mint>
class lazy {
    using node = lazy_node<Mint>;
    using polynomial = fps<Mint>;

public:
    lazy() : lazy(polynomial()) {}
    // These terms, and then zeros.
    lazy(const polynomial &f) : lazy(new node) {
        node_->extent = f.degree() + 1;
        while (node_->order < node_->extent && f.coeff(node_->order) == Mint()) node_->order++;
        if (node_->extent == 0) node_->order = node::endless;
        node_->rule = [f](int64_t n) { return f.coeff(n); };
    }
    template <class Scalar, class = decltype(std::declval<polynomial &>()(std::declval<Scalar>()))>
    lazy(Scalar c) : lazy(polynomial{as_term(c)}) {}

    lazy(const lazy &other) : node_(other.node_), owner_(adopting()) { hold(); }
    lazy &operator=(const lazy &other) {
        node *old = node_;
        node_ = other.node_;
        hold();
        if (!owner_) old->release();
        return *this;
    }
    ~lazy() {
        if (!owner_) node_->release();
    }

    static lazy variable() { return polynomial{0, 1}; }

    // Term n is `term(n)`, which is called once for each n, in order. The handles that it holds become links of its
    // node, so that a circle through them is freed too.
    template <class Function>
    static lazy from(Function term) {
        lazy made(new node);
        std::shared_ptr<Function> kept;
        {
            const scoped_value<node *> adoption(adopting(), made.node_);
            if constexpr (std::is_copy_constructible_v<Function>) kept = std::make_shared<Function>(term);
            else kept = std::make_shared<Function>(std::move(term));
        }
        made.node_->rule = [kept](int64_t n) { return as_term((*kept)(n)); };
        return made;
    }

    // A series that is to be defined once. Its terms below x^order are promised to be 0.
    static lazy unknown(integer order = 0) {
        lazy made(new node);
        node *self = made.node_;
        self->is_unknown = true;
        self->order = bounded(order);
        self->rule = [self](int64_t n) { return self->definition(n).term(n); };
        return made;
    }
    void define(const lazy &g) const {
        if (!node_->is_unknown || !node_->inputs.empty()) fail(TWF_ERR_DOMAIN, "only an unknown is defined, and once");
        node_->reads_late(g.node_);
    }

    // 0 for a negative n.
    Mint operator[](integer n) const {
        const int64_t index = std::min(n.whole(), node::endless - 1);
        if (node_->is_unknown && !node_->is_busy) node_->definition(index + 1);
        return node_->term(index);
    }
    polynomial truncated(integer n) const {
        polynomial f = polynomial().truncated(n.whole());
        for (size_t i = 0; i < f.size(); i++) f[i] = (*this)[i];
        return f;
    }

    friend lazy operator+(const lazy &f, const lazy &g) { return termwise(f, g, std::plus<Mint>()); }
    friend lazy operator-(const lazy &f, const lazy &g) { return termwise(f, g, std::minus<Mint>()); }
    friend lazy operator*(const lazy &f, const lazy &g) { return product(f, g); }
    friend lazy operator/(const lazy &f, const lazy &g) { return quotient(f, g); }
    friend lazy operator<<(const lazy &f, integer k) { return f.shifted(bounded(k)); }
    friend lazy operator>>(const lazy &f, integer k) { return f.shifted(-bounded(k)); }
    lazy operator+() const { return *this; }
    lazy operator-() const { return lazy() - *this; }
    lazy &operator+=(const lazy &g) { return *this = *this + g; }
    lazy &operator-=(const lazy &g) { return *this = *this - g; }
    lazy &operator*=(const lazy &g) { return *this = *this * g; }
    lazy &operator/=(const lazy &g) { return *this = *this / g; }

    lazy derivative() const {
        node *f = node_;
        return derived({f}, f->order - 1, f->extent, [f](int64_t n) { return f->term(n + 1) * residue(n + 1); });
    }
    // With m = q n + r, 1 / n is -q / r.
    lazy integral() const {
        node *f = node_;
        auto rule = [f, over = std::vector<Mint>(1)](int64_t n) mutable {
            const uint32_t m = modulus_of<Mint>();
            const auto divisor = static_cast<uint32_t>(std::min<int64_t>(n, m));
            const uint32_t r = m % divisor;
            const bool is_known = r > 0 && r < over.size();
            const Mint reciprocal = is_known ? over[r] * residue(m - m / divisor) : inverse_of_term(residue(n));
            const Mint term = f->term(n - 1) * reciprocal;
            if (over.size() == divisor) over.push_back(reciprocal);
            return term;
        };
        return derived({f}, f->order + 1, f->extent + 1, rule);
    }
    // f(x^k), for a positive k.
    lazy at_power(integer k) const {
        const int64_t stride = bounded(k);
        if (stride == 0) fail(TWF_ERR_DOMAIN, "at_power needs a positive k");
        node *f = node_;
        const auto scaled = [stride](int64_t n) { return n > node::endless / stride ? node::endless : n * stride; };
        const auto rule = [f, stride](int64_t n) { return n % stride ? Mint() : f->term(n / stride); };
        return derived({f}, scaled(f->order), scaled(f->extent), rule);
    }

    lazy inv() const { return quotient(1, *this); }
    lazy log() const { return given_start(1, "log needs a constant term of 1", (derivative() / *this).integral()); }
    lazy exp() const { return given_start(0, "exp needs a constant term of 0", growing_at(derivative())); }
    // It is 1 + u, where 2u = f - 1 - u^2.
    lazy sqrt() const {
        if (modulus_of<Mint>() % 2 == 0) fail(TWF_ERR_MODULUS, "sqrt needs an odd modulus");
        const lazy u = unknown(1);
        u.define((without_constant() - u * u) * inverse_of_term(residue(2)));
        return given_start(1, "sqrt needs a constant term of 1", 1 + u);
    }
    // By repeated squaring.
    lazy pow(integer e) const {
        const auto exponent = static_cast<uint64_t>(e.whole());
        lazy square = e.whole() < 0 ? inv() : *this;
        lazy raised = 1;
        for (uint64_t factors = e.whole() < 0 ? 0 - exponent : exponent; factors; factors /= 2) {
            if (factors % 2) raised *= square;
            square *= square;
        }
        return raised;
    }
    // The Euler transform. Term n of x times its logarithmic derivative is the sum of d f[d] over the divisors of n.
    lazy mset() const {
        node *f = node_;
        auto divisor_sums = [f, sums = std::vector<Mint>()](int64_t index) mutable {
            const auto n = static_cast<size_t>(index);
            const auto add_from = [&](size_t d, size_t least) {
                const Mint weight = f->term(static_cast<int64_t>(d)) * residue(static_cast<int64_t>(d));
                for (size_t i = (least + d - 1) / d * d; i < sums.size(); i += d) sums[i] = sums[i] + weight;
            };
            if (n >= sums.size()) {
                sums.resize(2 * n);
                for (size_t d = 1; d < n; d++) add_from(d, n);
            }
            add_from(n, n);
            return sums[n];
        };
        const lazy sums = derived({f}, std::max<int64_t>(f->order, 1), node::endless, divisor_sums);
        return given_start(0, "mset needs a constant term of 0", growing_at(sums >> 1));
    }

private:
    // A factor with up to this many terms needs no online product.
    static constexpr int64_t longest_direct = 32;

    node *node_;
    // The node of `from` whose function holds this handle, if any.
    node *owner_ = nullptr;

    explicit lazy(node *made) : node_(made) { hold(); }
    void hold() {
        if (owner_) owner_->reads_late(node_);
        else node_->handles++;
    }
    // While `from` copies its function: the node that the handles inside it are to belong to.
    static node *&adopting() {
        thread_local node *owner = nullptr;
        return owner;
    }

    static int64_t bounded(integer k) {
        if (k.whole() < 0) fail(TWF_ERR_DOMAIN, "an argument is negative");
        return std::min(k.whole(), node::endless);
    }
    static Mint residue(int64_t n) { return from_residue<Mint>(static_cast<uint32_t>(n % modulus_of<Mint>())); }
    // These two go through fps, which keeps each edition's rules on scalars and on division.
    template <class Scalar>
    static Mint as_term(const Scalar &c) { return (polynomial{0} + c)[0]; }
    static Mint inverse_of_term(Mint a) { return (polynomial{1} / a)[0]; }

    template <class Rule>
    static lazy derived(std::initializer_list<node *> inputs, int64_t order, int64_t extent, Rule rule) {
        lazy made(new node);
        for (node *other : inputs) made.node_->reads(other);
        made.node_->order = std::clamp<int64_t>(order, 0, node::endless);
        made.node_->extent = std::clamp<int64_t>(extent, 0, node::endless);
        made.node_->rule = std::move(rule);
        return made;
    }
    template <class Operation>
    static lazy termwise(const lazy &a, const lazy &b, Operation operation) {
        node *f = a.node_;
        node *g = b.node_;
        const auto rule = [f, g, operation](int64_t n) { return operation(f->term(n), g->term(n)); };
        return derived({f, g}, std::min(f->order, g->order), std::max(f->extent, g->extent), rule);
    }
    lazy shifted(int64_t k) const {
        node *f = node_;
        return derived({f}, f->order + k, f->extent + k, [f, k](int64_t n) { return f->term(n - k); });
    }
    lazy without_constant() const { return (*this >> 1) << 1; }

    // It never reads a term that meets only known zeros.
    static lazy product(const lazy &a, const lazy &b) {
        node *f = a.node_;
        node *g = b.node_;
        if (f->extent - f->order > g->extent - g->order) std::swap(f, g);
        const int64_t order = f->order + g->order;
        const int64_t extent = f->extent + g->extent - 1;
        if (f->extent - f->order > longest_direct) {
            const auto pushed = std::make_shared<online<Mint>>();
            const auto rule = [f, g, pushed](int64_t n) {
                return pushed->push(f->term(n - g->order), g->term(n - f->order));
            };
            return derived({f, g}, order, extent, rule);
        }
        return derived({f, g}, order, extent, [f, g](int64_t n) {
            Mint total = Mint();
            for (int64_t i = f->order; i < f->extent && n - i >= g->order; i++)
                total = total + f->term(i) * g->term(n - i);
            return total;
        });
    }
    // h = (f - (g - g[0]) h) / g[0].
    static lazy quotient(const lazy &f, const lazy &divisor) {
        node *g = divisor.node_;
        const lazy unit = derived({g}, 0, 1, [g](int64_t) { return inverse_of_term(g->term(0)); });
        const lazy h = unknown();
        h.define(unit * (f - divisor.without_constant() * h));
        node *inner = h.node_;
        // The divisor is checked even where the quotient's terms are known zeros.
        return derived({inner, unit.node_}, 0, node::endless, [inner, over = unit.node_](int64_t n) {
            over->term(0);
            return inner->term(n);
        });
    }
    // The h that starts with 1 and has h' = rate h.
    static lazy growing_at(const lazy &rate) {
        const lazy h = unknown();
        h.define(1 + (rate * h).integral());
        return h;
    }
    // The answer, provided that this series starts as it must.
    lazy given_start(int64_t constant, const char *demand, const lazy &answer) const {
        node *f = node_;
        node *g = answer.node_;
        return derived({f, g}, 0, node::endless, [=](int64_t n) {
            if (n == 0 && !(f->term(0) == residue(constant))) fail(TWF_ERR_DOMAIN, demand);
            return g->term(n);
        });
    }
};

#endif
