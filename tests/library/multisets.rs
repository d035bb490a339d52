use crate::*;

/// Spells every word, counting each in `by_length`. A letter may follow itself only if `repeats`.
fn spell(counts: &mut [i64], last: Option<usize>, repeats: bool, by_length: &mut [u64]) {
    by_length[0] += 1;
    for letter in 0..counts.len() {
        if counts[letter] > 0 && (repeats || last != Some(letter)) {
            counts[letter] -= 1;
            spell(counts, Some(letter), repeats, &mut by_length[1..]);
            counts[letter] += 1;
        }
    }
}

#[test]
fn arrangements_match_enumeration() {
    for counts in [
        &[][..],
        &[0],
        &[1],
        &[4],
        &[2, 2],
        &[3, 0, 1],
        &[1, 4, 4, 2],
        &[1; 7],
        &[3, 3, 3],
    ] {
        let total = counts.iter().sum::<i64>() as usize;
        let [words, spaced] = [true, false].map(|repeats| {
            let mut by_length = vec![0; total + 3];
            spell(&mut counts.to_vec(), None, repeats, &mut by_length);
            by_length
        });
        under(&MODULI, |ctx, m, _| {
            let words: Vec<_> = words.iter().map(|count| (count % m) as u32).collect();
            for len in [total + 3, total / 2, 1] {
                assert_eq!(terms(len, |out| ctx.multiset_permutations(out, counts)), words[..len]);
            }
            assert_eq!(ctx.multinomial(counts), Ok(words[total]));
            assert_eq!(ctx.multiset_no_adjacent(counts), Ok((spaced[total] % m) as u32));
        });
    }
}

#[test]
fn long_words_have_their_closed_forms() {
    under(&MODULI, |ctx, m, _| {
        let unlimited: Vec<_> = (0..300).map(|len| naive::pow(3, len, m)).collect();
        assert_eq!(
            terms(300, |out| ctx.multiset_permutations(out, &[i64::MAX, 299, 1 << 40])),
            unlimited
        );
        assert_eq!(ctx.multiset_no_adjacent(&[400, 400]), Ok(naive::residue(2, m)));
        assert_eq!(ctx.multiset_no_adjacent(&[1; 500]), Ok(naive::product(1..=500, m)));
        let pascal = naive::pascal(601, m);
        assert_eq!(
            ctx.multinomial(&[100, 200, 300]),
            Ok(naive::times(pascal[600][300], pascal[300][100], m))
        );
    });
}
