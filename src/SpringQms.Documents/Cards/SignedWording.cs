namespace SpringQms.Documents.Cards;

/// <summary>
/// A card's names and fixed words are looked up each time it is printed, but a signed card keeps its text. So each one
/// that has been reworded since release 0.2.0 has a row in signed-wording.tsv, which gives the earlier words.
/// </summary>
internal static class SignedWording
{
    private static readonly Dictionary<Text, Text> Earlier = Table
        .Read(
            "signed-wording.tsv",
            cells => (Today: new Text(cells[0], cells[1]), Signed: new Text(cells[2], cells[3])),
            typeof(SignedWording).Assembly
        )
        .ToDictionary(row => row.Today, row => row.Signed);

    /// <summary>Cards of methods 1 and 2 have been signed, and their text never changes.</summary>
    public static bool KeepsSignedWording(this Verification card) => card.MethodVersion <= 2;

    /// <summary>The words that those cards have in place of today's.</summary>
    public static Text Of(Text today) => Earlier.GetValueOrDefault(today, today);
}
