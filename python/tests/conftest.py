"""What every file of tests needs."""

import gc

import pytest


@pytest.fixture(autouse=True, scope="module")
def _no_garbage_of_pari_s() -> None:
    """PARI crashes if its objects are collected by another thread, such as a later test starts."""
    gc.collect()
