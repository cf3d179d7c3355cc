using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Measurements;

/// <summary>Something of a file, with the part and the lot that the file names for it.</summary>
internal sealed record Owned<T>(T Item, Statement? Part, Statement? Lot);

/// <summary>
/// The part and the lot that readings are going to. It picks their rows out of a file that holds others too.
/// </summary>
internal sealed class Destination(MeasurementOptions options, Findings findings)
{
    private const int MostNamed = 5;

    /// <summary>Every lot that the file names for its readings, whichever of them is taken.</summary>
    public IReadOnlyList<string> NamedLots { get; private set; } = [];

    public bool HasReadingsOfNoLot { get; private set; }

    public bool IsOwnPart(string text) => options.PartNumber is not { } number || NamedNumber.Mentions(text, number);

    public bool IsOwnLot(string text) => options.Lot is { } number && NamedNumber.IsLot(text, number);

    public Result<List<T>> Pick<T>(IReadOnlyList<Owned<T>> all)
    {
        NamedLots = [.. Named(all, one => one.Lot).Select(lot => lot.Text)];
        HasReadingsOfNoLot = all.Any(one => one.Lot is null);

        // This lot's rows are taken even under another part's number: that is a difference, and no reason to drop them.
        var picked = NamedLots.Any(IsOwnLot) ? OfLot([.. all]) : OfPart([.. all]).Then(OfLot);
        return picked.Map(kept =>
        {
            Compare(kept.Select(one => one.Part).Concat(kept.Select(one => one.Lot)).OfType<Statement>());
            return kept.ConvertAll(one => one.Item);
        });
    }

    /// <summary>Raises a difference for each other part or lot that is named.</summary>
    public void Compare(IEnumerable<Statement> statements)
    {
        foreach (var said in statements.DistinctBy(one => (one.Subject, Identifier.Fold(one.Text))))
        {
            var cause = said.Subject switch
            {
                Subject.Part when !IsOwnPart(said.Text) => OtherPart(said.Text, options.PartNumber!),
                Subject.Lot when !IsOwnLot(said.Text) && (options.Lot is not null || options.IsTrial) => OtherLot(
                    said.Text,
                    options.Lot
                ),
                _ => null,
            };
            findings.Differ(cause is null ? null : said.Place.Says(cause));
        }
    }

    public static Text OtherPart(string named, string own) =>
        Translate(
            $"the file names part \"{FaultList.Quote(named)}\", but the readings are being recorded for "
                + $"part {own}"
        );

    /// <param name="own">Null for a trial.</param>
    public static Text OtherLot(string named, string? own) =>
        own is null
            ? Translate(
                $"the file names lot \"{FaultList.Quote(named)}\", but the readings are being recorded for "
                    + $"a trial"
            )
            : Translate(
                $"the file names lot \"{FaultList.Quote(named)}\", but the readings are being recorded for "
                    + $"lot {own}"
            );

    private static List<Statement> Named<T>(IEnumerable<Owned<T>> all, Func<Owned<T>, Statement?> which) =>
        [.. all.Select(which).OfType<Statement>().DistinctBy(said => Identifier.Fold(said.Text))];

    private static string Listed(IEnumerable<Statement> named) =>
        string.Join(", ", named.Take(MostNamed).Select(said => FaultList.Quote(said.Text)))
        + (named.Skip(MostNamed).Any() ? ", …" : "");

    private Result<List<Owned<T>>> OfPart<T>(List<Owned<T>> all)
    {
        var parts = Named(all, one => one.Part);
        var others = parts.FindAll(part => options.PartNumber is null || !IsOwnPart(part.Text));
        if (parts.Count < 2 || others is [])
        {
            return all;
        }

        if (others.Count == parts.Count)
        {
            var cause = Translate($"the file does not hold this part; it holds these parts: {Listed(others)}");
            return new Fault(InputCodes.Unreadable, null, cause);
        }

        findings.Note(Translate($"the readings of other parts are left out: {Listed(others)}"));
        return all.FindAll(one => one.Part is null || IsOwnPart(one.Part.Text));
    }

    private Result<List<Owned<T>>> OfLot<T>(List<Owned<T>> all)
    {
        var lots = Named(all, one => one.Lot);
        var others = lots.FindAll(lot => !IsOwnLot(lot.Text));
        if (lots.Count < 2 || others is [])
        {
            return all;
        }

        if (options.Lot is null)
        {
            findings.Differ(Translate($"the file holds the readings of several lots: {Listed(lots)}"));
            return all;
        }

        if (others.Count == lots.Count)
        {
            var cause = Translate(
                $"the file holds no readings of lot {options.Lot}; it holds these lots: {Listed(others)}"
            );
            return new Fault(InputCodes.Contradiction, null, cause);
        }

        findings.Note(Translate($"the readings of other lots are left out: {Listed(others)}"));
        if (all.Exists(one => one.Lot is null))
        {
            findings.Differ(
                Translate("the file holds several lots, and some readings name no lot; those readings are left out")
            );
        }

        return all.FindAll(one => one.Lot is not null && IsOwnLot(one.Lot.Text));
    }
}
