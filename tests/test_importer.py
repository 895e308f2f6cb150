import codecs
import subprocess
import sys

import pytest

from tests.support.cluster import ROOT


def listed(*properties):
    return "".join(f"0041..0042 ; {name} # a comment\n" for name in properties)


SOURCE = {
    "security/IdentifierStatus.txt": "0041 ; Allowed\n",
    "security/IdentifierType.txt": "0041 ; Recommended\n0042 ; Technical Obsolete\n",
    "security/confusables.txt": "006D ;\t0072 006E ;\tMA\n0030 ;\t004F ;\tMA\n",
    "ucd/BidiBrackets.txt": "0028; 0029; o\n0029; 0028; c\n",
    "ucd/BidiMirroring.txt": "0028; 0029\n",
    "ucd/CaseFolding.txt": "0049; C; 0069;\n0049; T; 0131;\n",
    "ucd/DerivedCoreProperties.txt": listed("Default_Ignorable_Code_Point", "XID_Start", "XID_Continue"),
    "ucd/DoNotEmit.txt": "0905 0946; 0904; Indic_Vowel_Letter\n0069 0307; 0069; Dotless_Form\n",
    "ucd/IndicSyllabicCategory.txt": listed("Vowel_Dependent"),
    "ucd/PropList.txt": listed("Bidi_Control", "Soft_Dotted", "Variation_Selector", "White_Space"),
    "ucd/PropertyValueAliases.txt": "sc ; Latn ; Latin\nsc ; Zzzz ; Unknown\n",
    "ucd/ScriptExtensions.txt": "00B7 ; Latn Grek\n",
    "ucd/Scripts.txt": "0041 ; Latin\n0042..005A ; Latin\n",
    "ucd/emoji/emoji-data.txt": listed("Emoji", "Emoji_Modifier", "Extended_Pictographic"),
    "ucd/extracted/DerivedBidiClass.txt": "# @missing: 0590..05FF; Right_To_Left\n0591 ; NSM\n",
    "ucd/extracted/DerivedGeneralCategory.txt": "0041..005A ; Lu\n",
    "ucd/extracted/DerivedJoiningType.txt": "0628 ; D\n",
}


def run_importer(folder, files):
    for name, text in files.items():
        (folder / "19.0.0" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "19.0.0" / name).write_bytes(codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode())
    command = sys.executable, ROOT / "data/import.py", folder / "19.0.0", "--output", folder
    return subprocess.run(command, capture_output=True, text=True)


def test_a_new_version_gets_every_table(tmp_path):
    assert run_importer(tmp_path, SOURCE).returncode == 0
    tables = {path.stem: path.read_text().splitlines()[1:] for path in (tmp_path / "19.0").iterdir()}
    assert tables.keys() == {path.stem for path in (ROOT / "data/18.0").iterdir()}
    assert tables["prototypes"] == ["0030;004F", "006D;0072 006E"]
    assert tables["bidi_class"] == ["0590;R", "0591;NSM", "0592..05FF;R"]
    assert tables["script"] == ["0041..005A;Latn"]
    assert tables["case_folding"] == ["0049;0069"]
    assert tables["respellings"] == ["0905 0946;0904"]


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("security/confusables.txt", "", "holds no data"),
        ("security/IdentifierStatus.txt", "0042 ; Allowed\n", "U+0041 is Restricted"),
        ("ucd/CaseFolding.txt", "0049; C\n", "line 1"),
    ],
)
def test_a_bad_source_writes_nothing(tmp_path, name, text, complaint):
    result = run_importer(tmp_path, SOURCE | {name: text})
    assert result.returncode == 1 and complaint in result.stderr
    assert not (tmp_path / "19.0").exists()
