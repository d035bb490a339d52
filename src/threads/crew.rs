//! Helpers that stay for the whole of a job, and take up each piece of work that is shared inside it.
//!
//! Starting a thread takes as long as an NTT of 2^15 terms. A series makes hundreds of NTTs, one after another.

use super::{Lock, OnExit, system};
use crate::memory::reserve;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

#[derive(Default)]
pub struct Crew {
    is_open: AtomicBool,
    /// One for each helper that is wanted. It has room for as many as there are.
    offers: Lock<Vec<&'static Offer<'static>>>,
    /// How many those are, so that helpers can wait without the lock.
    offer_count: AtomicUsize,
}

/// A panic withdraws every offer, and dismisses the helpers.
impl core::panic::UnwindSafe for Crew {}
impl core::panic::RefUnwindSafe for Crew {}

struct Offer<'a> {
    job: &'a (dyn Fn() + Sync),
    /// The helpers that have taken it, and not yet finished.
    busy: AtomicUsize,
}

impl Crew {
    #[inline]
    pub fn is_open(&self) -> bool {
        self.is_open.load(Ordering::Relaxed)
    }

    /// Runs `own` while up to so many helpers wait for offers.
    pub fn during(&self, helpers: usize, own: &dyn Fn()) {
        if self.offers.with(|offers| reserve(offers, helpers)).is_err() {
            return own();
        }
        self.is_open.store(true, Ordering::Relaxed);
        system::beside(helpers, &|| self.serve(), &|| {
            let _dismisses = OnExit(|| self.is_open.store(false, Ordering::Relaxed));
            own();
        });
    }

    /// Runs `own`, while up to so many helpers run `job` if they are free in time.
    pub fn beside(&self, helpers: usize, job: &(dyn Fn() + Sync), own: &dyn Fn()) {
        let offer = Offer { job, busy: 0.into() };
        // SAFETY: before `offer` ends, after a panic too, it is withdrawn and those who took it have finished.
        let offer = unsafe { core::mem::transmute::<&Offer<'_>, &'static Offer<'static>>(&offer) };
        let _withdraws = OnExit(|| {
            self.change_offers(|offers| offers.retain(|&other| !core::ptr::eq(other, offer)));
            while offer.busy.load(Ordering::Acquire) > 0 {
                system::yield_now();
            }
        });
        self.change_offers(|offers| {
            let room = offers.capacity() - offers.len();
            offers.extend(core::iter::repeat_n(offer, helpers.min(room)));
        });
        own();
    }

    fn serve(&self) {
        while self.is_open() {
            if self.offer_count.load(Ordering::Relaxed) == 0 {
                system::yield_now();
                continue;
            }
            let take = |offers: &mut Vec<&'static Offer<'static>>| {
                let offer = offers.pop()?;
                offer.busy.fetch_add(1, Ordering::Relaxed);
                Some(offer)
            };
            if let Some(offer) = self.change_offers(take) {
                let _finishes = OnExit(|| _ = offer.busy.fetch_sub(1, Ordering::Release));
                (offer.job)();
            }
        }
    }

    fn change_offers<R>(&self, change: impl FnOnce(&mut Vec<&'static Offer<'static>>) -> R) -> R {
        self.offers.with(|offers| {
            let result = change(offers);
            self.offer_count.store(offers.len(), Ordering::Relaxed);
            result
        })
    }
}
