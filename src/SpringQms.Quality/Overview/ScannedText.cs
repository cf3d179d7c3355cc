using System.Net;
using System.Text.RegularExpressions;

namespace SpringQms.Quality.Overview;

/// <summary>The record that the QR code of a printed label or traveller opens.</summary>
internal sealed record LabelAddress(RecordKind Kind, string Number);

/// <summary>Reads what a scanner typed, under either keyboard layout and with or without Caps Lock.</summary>
internal static partial class ScannedText
{
    private const int LongestText = 2000;

    private static readonly Dictionary<string, RecordKind> Pages = new(StringComparer.OrdinalIgnoreCase)
    {
        ["part"] = RecordKind.Part,
        ["lot"] = RecordKind.Lot,
        ["report"] = RecordKind.Report,
        ["wire-lot"] = RecordKind.WireLot,
        ["gauge"] = RecordKind.Gauge,
        ["charge"] = RecordKind.Charge,
        ["equipment-item"] = RecordKind.EquipmentItem,
    };

    /// <summary>
    /// Null unless the text is the address of a record's page. Its host is ignored, because labels outlive the name of
    /// a server.
    /// </summary>
    public static LabelAddress? AddressIn(string text)
    {
        var arrived = Plain(text);

        // Every address begins with a small "h", so a capital there means that Caps Lock is on.
        var cased = arrived is [var first, ..] && char.IsUpper(first) ? RussianKeyboard.UndoCapsLock(arrived) : arrived;
        return Parse(cased) ?? Parse(RussianKeyboard.Undo(cased));
    }

    /// <summary>
    /// What a barcode that holds a bare number may have held. Barcodes have no Cyrillic letters, so those always come
    /// from the layout: a scanned H arrives as the Cyrillic Р, and must not be taken for the Latin P.
    /// </summary>
    public static IReadOnlyList<string> NumbersIn(string text)
    {
        var arrived = Plain(text);
        if (arrived.Any(char.IsAsciiLetter))
        {
            return [arrived];
        }

        string[] undone = [RussianKeyboard.Undo(arrived), RussianKeyboard.Undo(RussianKeyboard.UndoCapsLock(arrived))];

        // Digits and signs alone do not tell the layout: 17.1 may be a scanned 17/1.
        return arrived.Any(char.IsLetter) ? undone : [arrived, .. undone];
    }

    public static string Plain(string text) =>
        string.Concat(text.Take(LongestText).Where(sign => !char.IsControl(sign))).Trim();

    private static LabelAddress? Parse(string text)
    {
        var match = Address().Match(text);
        var number = Plain(WebUtility.UrlDecode(match.Groups["number"].Value));
        return Pages.TryGetValue(match.Groups["page"].Value, out var kind) && number != "" ? new(kind, number) : null;
    }

    // On a Mac, Caps Lock under the Russian layout leaves a semicolon in place of the colon.
    [GeneratedRegex(
        @"^https?[:;]//[^?]*/(?<page>[a-z-]+)\?([^&#]*&)*?number=(?<number>[^&#]+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Address();
}
