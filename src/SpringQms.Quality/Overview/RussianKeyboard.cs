namespace SpringQms.Quality.Overview;

/// <summary>
/// A scanner presses the keys of an American keyboard. While the Russian layout is on, other signs arrive instead.
/// </summary>
internal static class RussianKeyboard
{
    // The four rows of keys from the top, and then the same rows with Shift. Keys that the layouts share are left out.
    private const string American =
        "`"
        + "qwertyuiop[]"
        + "asdfghjkl;'"
        + "zxcvbnm,./"
        + "~@#$^&"
        + "QWERTYUIOP{}|"
        + "ASDFGHJKL:\""
        + "ZXCVBNM<>?";

    private const string Russian =
        "ё"
        + "йцукенгшщзхъ"
        + "фывапролджэ"
        + "ячсмитьбю."
        + "Ё\"№;:?"
        + "ЙЦУКЕНГШЩЗХЪ/"
        + "ФЫВАПРОЛДЖЭ"
        + "ЯЧСМИТЬБЮ,";

    /// <summary>What the scanner meant, if this text arrived under the Russian layout.</summary>
    public static string Undo(string arrived) => string.Concat(arrived.Select(Undo));

    /// <summary>Caps Lock turns every small letter into a capital, and every capital into a small letter.</summary>
    public static string UndoCapsLock(string arrived) =>
        string.Concat(
            arrived.Select(sign => char.IsUpper(sign) ? char.ToLowerInvariant(sign) : char.ToUpperInvariant(sign))
        );

    private static char Undo(char sign) =>
        Russian.IndexOf(sign, StringComparison.Ordinal) is >= 0 and var key ? American[key] : sign;
}
