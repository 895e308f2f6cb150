"""ICU 78's spoof checker, from the libraries that the package icu4py carries."""

import ctypes
import sysconfig
from ctypes import byref, c_char_p, c_int32, c_void_p
from pathlib import Path
from typing import Any

LEFT_TO_RIGHT, RIGHT_TO_LEFT = 0, 1
SINGLE_SCRIPT, MIXED_SCRIPT, WHOLE_SCRIPT = 1, 2, 4
RESTRICTION_LEVEL, MIXED_NUMBERS, AUX_INFO = 16, 128, 0x40000000


def library_path(part: str) -> Path:
    (path,) = Path(sysconfig.get_path("platlib"), "icu4py.libs").glob(f"libicu{part}-*")
    return path


class Icu:
    def __init__(self) -> None:
        self.libraries = [ctypes.CDLL(str(library_path(part)), ctypes.RTLD_GLOBAL) for part in ("data", "uc", "i18n")]
        self.pairs = self.call("uspoof_open", returns=c_void_p)
        self.names = self.call("uspoof_open", returns=c_void_p)
        self.any_text = self.call("uspoof_open", returns=c_void_p)
        self.result = self.call("uspoof_openCheckResult", returns=c_void_p)
        allowed = self.plain("uset_openEmpty", returns=c_void_p)
        for part in ("Recommended", "Inclusion"):
            self.plain("uset_addAll", allowed, self.call(f"uspoof_get{part}Set", returns=c_void_p))
        self.call("uspoof_setAllowedChars", self.names, allowed)
        for checker in self.names, self.any_text:
            self.call("uspoof_setChecks", checker, RESTRICTION_LEVEL | MIXED_NUMBERS | AUX_INFO)

    def plain(self, name: str, *arguments: object, returns: type = c_int32) -> Any:
        function = getattr(self.libraries[-1], f"{name}_78")
        function.restype = returns
        value = function(*arguments)
        return c_void_p(value) if returns is c_void_p else value

    def call(self, name: str, *arguments: object, returns: type = c_int32) -> Any:
        status = c_int32()
        value = self.plain(name, *arguments, byref(status), returns=returns)
        if status.value > 0:
            raise RuntimeError(f"{name} gave status {status.value}")
        return value

    def is_assigned(self, code: int) -> bool:
        unassigned, private_use, surrogate = 0, 17, 18
        return self.plain("u_charType", code, returns=ctypes.c_int8) not in (unassigned, private_use, surrogate)

    def skeleton(self, name: str, direction: int) -> str:
        buffer = ctypes.create_string_buffer(2048)
        size = self.call("uspoof_getBidiSkeletonUTF8", self.pairs, direction, *sized(name), buffer, len(buffer))
        return buffer.raw[:size].decode()

    def confusable_class(self, a: str, b: str) -> str | None:
        flags = self.call("uspoof_areBidiConfusableUTF8", self.pairs, LEFT_TO_RIGHT, *sized(a), *sized(b))
        names = {WHOLE_SCRIPT: "whole_script", MIXED_SCRIPT: "mixed_script", SINGLE_SCRIPT: "single_script"}
        return next((name for flag, name in names.items() if flags & flag), None)

    def level_and_zeros(self, name: str, with_profile: bool = True) -> tuple[int, list[str]]:
        """The restriction level, counted from 1, and the zero of each number system."""
        self.call("uspoof_check2UTF8", self.names if with_profile else self.any_text, *sized(name), self.result)
        zeros = self.call("uspoof_getCheckResultNumerics", self.result, returns=c_void_p)
        return self.call("uspoof_getCheckResultRestrictionLevel", self.result) >> 28, [
            chr(self.plain("uset_charAt", zeros, index)) for index in range(self.plain("uset_size", zeros))
        ]


def sized(text: str) -> tuple[c_char_p, int]:
    return c_char_p(text.encode()), len(text.encode())
