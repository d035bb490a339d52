// The graph behind lazy series, and its memory. Each edition includes this inside its own namespace.

#ifndef TWELVEFOLD_SHARED_LAZY_NODES_HPP
#define TWELVEFOLD_SHARED_LAZY_NODES_HPP

// Gives a variable a value until the end of a scope.
template <class Value>
class scoped_value {
public:
    scoped_value(Value &variable, Value meanwhile) : variable_(variable), old_(variable) { variable = meanwhile; }
    scoped_value(const scoped_value &) = delete;
    ~scoped_value() { variable_ = old_; }

private:
    Value &variable_;
    Value old_;
};

// A series, with the terms of it that have been found. It lives while a handle holds it, or a live node reads it.
template <class Mint>
struct lazy_node {
    // Stands for no bound. Sums of two bounds still fit.
    static constexpr int64_t endless = int64_t{1} << 61;

    // Only the terms from `order` up to `extent` can be other than zero.
    int64_t order = 0;
    int64_t extent = endless;
    // It is asked for each of those once, in order.
    std::function<Mint(int64_t)> rule;
    std::vector<Mint> terms;
    bool is_busy = false;

    // An unknown's only input is its definition. So many of its promised zeros have been checked.
    bool is_unknown = false;
    int64_t checked = 0;

    std::vector<lazy_node *> inputs;
    size_t handles = 0;
    size_t readers = 0;
    bool may_be_in_circle = false;
    bool is_suspect = false;

    Mint term(int64_t n) {
        if (n < order || n >= extent) return Mint();
        const auto index = static_cast<uint64_t>(n - order);
        if (index >= terms.size()) find_terms(index);
        return terms[static_cast<size_t>(index)];
    }

    // A node is on the stack at most once, so the stack does not grow with the index.
    void find_terms(uint64_t last_index) {
        if (is_busy) fail(TWF_ERR_DOMAIN, "a term of a lazy series needs itself");
        if (last_index >> 26) fail(TWF_ERR_TOO_LARGE, "a lazy series would have more than 2^26 terms");
        const scoped_value<bool> busy(is_busy, true);
        while (terms.size() <= last_index) terms.push_back(rule(order + static_cast<int64_t>(terms.size())));
    }

    // For an unknown: that it has a definition, and that this keeps its promise below the given index.
    lazy_node &definition(int64_t below) {
        if (inputs.empty()) fail(TWF_ERR_DOMAIN, "an unknown series has no definition");
        for (; checked < std::min(below, order); checked++)
            if (!(inputs[0]->term(checked) == Mint())) fail(TWF_ERR_DOMAIN, "a term that was promised to be 0 is not");
        return *inputs[0];
    }

    void reads(lazy_node *other) {
        inputs.push_back(other);
        other->readers++;
    }

    // A link that is made after its node may close a circle through anything that it reaches.
    void reads_late(lazy_node *other) {
        reads(other);
        std::vector<lazy_node *> reached = {other};
        while (!reached.empty()) {
            lazy_node *node = reached.back();
            reached.pop_back();
            if (!node->may_be_in_circle) reached.insert(reached.end(), node->inputs.begin(), node->inputs.end());
            node->may_be_in_circle = true;
        }
    }

    bool may_be_dead() const { return !is_suspect && handles == 0 && (readers == 0 || may_be_in_circle); }

    // Trial deletion (Bacon and Rajan): take away the links among the nodes that may be dead. Any that still has a reader
    // lives, and so does all that it reads.
    void release() {
        handles--;
        if (!may_be_dead()) return;
        is_suspect = true;
        std::vector<lazy_node *> suspects = {this};
        for (size_t i = 0; i < suspects.size(); i++)
            for (lazy_node *node : suspects[i]->inputs) {
                node->readers--;
                if (!node->may_be_dead()) continue;
                node->is_suspect = true;
                suspects.push_back(node);
            }
        std::vector<lazy_node *> living;
        const auto acquit = [&](lazy_node *node) {
            if (node->is_suspect) living.push_back(node);
            node->is_suspect = false;
        };
        for (lazy_node *node : suspects)
            if (node->readers) acquit(node);
        for (size_t i = 0; i < living.size(); i++)
            for (lazy_node *node : living[i]->inputs) {
                node->readers++;
                acquit(node);
            }
        const auto lives = [](lazy_node *node) { return !node->is_suspect; };
        suspects.erase(std::remove_if(suspects.begin(), suspects.end(), lives), suspects.end());
        for (lazy_node *node : suspects) delete node;
    }
};

#endif
