using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using SpringQms.Documents.Drawings;

namespace SpringQms.Documents.Sheets;

/// <summary>Finds a text file's encoding: UTF-8, UTF-16, Windows-1251, Windows-1252 or CP866.</summary>
internal static partial class TextDecoder
{
    private const int ProbedBytes = 4096;

    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly Encoding Dos = CodePagesEncodingProvider.Instance.GetEncoding(866)!;

    // The mark of UTF-32 begins with that of UTF-16.
    private static readonly Encoding[] WithMarks =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static Result<string> Decode(byte[] file, List<Text> notes)
    {
        var marked = Array.Find(WithMarks, one => file.AsSpan().StartsWith(one.Preamble));
        var encoding = marked ?? Unmarked(file);
        var text = encoding.GetString(file.AsSpan(marked?.Preamble.Length ?? 0));
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            return JsonFile.Unreadable(Translate("the file is not CSV, TSV, XLSX, XLS or ODS"));
        }

        // A whole Russian word settles the code page; a stray letter may be another language's.
        if (encoding.IsSingleByte && !RussianWord().IsMatch(text))
        {
            var codePage = encoding.CodePage;
            var name = codePage == Dos.CodePage ? "CP866" : $"Windows-{codePage}";
            notes.Add(
                Translate(
                    $"the file is not in Unicode and is read as {name}; check that its text looks right, or "
                        + $"save it as UTF-8"
                )
            );
        }

        return text;
    }

    private static Encoding Unmarked(byte[] file)
    {
        // In UTF-16 every digit and delimiter has a zero byte, on the side that gives the byte order.
        var zeros = file.Take(ProbedBytes).Index().Where(one => one.Item == 0).Select(one => one.Index % 2).ToList();
        if (zeros.Count * 50 > Math.Min(file.Length, ProbedBytes))
        {
            return zeros.Sum() * 2 > zeros.Count ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        if (Utf8.IsValid(file) || IsMostlyUtf8(file))
        {
            return Encoding.UTF8;
        }

        if (WesternLetter().Count(Western.GetString(file)) > RussianLetters().Count(Windows.GetString(file)))
        {
            return Western;
        }

        return Oddities(Dos, file) < Oddities(Windows, file) ? Dos : Windows;
    }

    // One stray byte spoils its own cell, and must not turn every other letter into two.
    private static bool IsMostlyUtf8(byte[] file)
    {
        var text = Encoding.UTF8.GetString(file);
        return text.Count(sign => sign == '\uFFFD') * 3 <= text.Count(sign => !char.IsAscii(sign));
    }

    private static int Oddities(Encoding encoding, byte[] file) =>
        encoding.GetString(file).Count(sign => !JsonFile.IsUsualInRussian(sign));

    [GeneratedRegex("[А-я]{4}")]
    private static partial Regex RussianWord();

    // Windows-1251 would make these bytes Russian letters in the middle of a Latin word.
    [GeneratedRegex(@"[a-z][äöüßé²]|[äöüßéÄÖÜ][a-z]|Ø ?\d+[.,]\d")]
    private static partial Regex WesternLetter();

    [GeneratedRegex(@"\b[А-я]{2,}\b")]
    private static partial Regex RussianLetters();
}
