"""Each refusal is an Error, and also the exception that Python would raise for such a thing."""


class Error(Exception):
    """A refused call. Its message names the cause."""

    __module__ = "twelvefold"


class DomainError(Error, ValueError):
    """The mathematics has no answer, an argument has no meaning, or the modulus does not suit."""

    __module__ = "twelvefold"


class NotInvertibleError(Error, ZeroDivisionError):
    """The answer divides by something that shares a factor with the modulus."""

    __module__ = "twelvefold"


class TooLargeError(Error, OverflowError):
    """The call is past the function's range."""

    __module__ = "twelvefold"


class NoMemoryError(Error, MemoryError):
    """An allocation failed."""

    __module__ = "twelvefold"
