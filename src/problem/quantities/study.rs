//! A code, with all that has been worked out about it so far.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::Duration;

use crate::algebra::Field;
use crate::codes::{BlockCode, Code, LinearCode};
use crate::problem::{AnyCode, ChosenCode};

const USUAL_TIME: Duration = Duration::from_secs(10);

type Slot = Arc<dyn Any + Send + Sync>;

pub struct Study {
    pub code: AnyCode,
    /// How long the search for a distance may take, if someone has said.
    pub seconds: Option<Duration>,
    pub threads: Option<usize>,
    /// That in which the question was read, for a picture that numbers the places.
    pub style: crate::notation::Style,
    /// One result of each type.
    results: Mutex<HashMap<TypeId, Slot>>,
}

impl Study {
    pub fn new(code: AnyCode) -> Self {
        Self {
            code,
            seconds: None,
            threads: None,
            style: Default::default(),
            results: Mutex::default(),
        }
    }

    /// A study of another code, with the same allowance of time and threads.
    pub fn of_other(&self, code: &ChosenCode) -> Self {
        Self {
            seconds: self.seconds,
            threads: self.threads,
            style: self.style,
            ..Self::new(AnyCode::Linear(code.clone()))
        }
    }

    /// Works a result out the first time that one of its type is asked for.
    pub(super) fn remembered<T: Clone + Send + Sync + 'static>(
        &self,
        find: impl FnOnce() -> T,
    ) -> T {
        let mut results = self.results.lock().unwrap_or_else(PoisonError::into_inner);
        let slot = results.entry(TypeId::of::<T>());
        let slot = slot
            .or_insert_with(|| Arc::new(OnceLock::<T>::new()))
            .clone();
        // One result may need another, so the lock is not held while it is found.
        drop(results);
        match slot.downcast::<OnceLock<T>>() {
            Ok(result) => result.get_or_init(find).clone(),
            Err(_) => find(),
        }
    }

    pub(super) fn time_allowed(&self) -> Duration {
        self.seconds.unwrap_or(USUAL_TIME)
    }

    pub fn chosen(&self) -> Option<&ChosenCode> {
        self.code.linear()
    }

    pub(super) fn block(&self) -> Option<&BlockCode> {
        Some(&self.chosen()?.block)
    }

    pub(super) fn with_zeros(&self) -> Option<&Arc<Code>> {
        self.block()?.with_zeros()
    }

    pub(super) fn field(&self) -> &Field {
        self.code.alphabet().field()
    }

    pub(super) fn q(&self) -> u32 {
        self.code.alphabet().order()
    }

    /// The G and H that every stage of its working shows.
    pub fn matrices(&self) -> Option<Arc<LinearCode>> {
        self.remembered(|| self.chosen()?.written_matrices())
    }
}
