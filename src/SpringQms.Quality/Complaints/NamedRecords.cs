using SpringQms.Quality.Lots;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>Checks the lists of numbers that a complaint's commands take.</summary>
internal static class NamedRecords
{
    /// <summary>Each lot is locked and held in one transaction, which must stay short.</summary>
    public const int Most = 200;

    public static IEnumerable<Fault> TooMany(string field, IReadOnlyList<string> numbers)
    {
        if (numbers.Count > Most)
        {
            yield return new(InputCodes.OutOfRange, field, Translate($"name at most {Most} at a time"));
        }
    }

    public static IEnumerable<Fault> UnknownLots(IEnumerable<string> typed, IEnumerable<Lot> found) =>
        typed.ExceptBy(found.Select(lot => lot.Id), Lot.IdOf).Select(number => LotWriting.NotFound(number, "lots"));

    public static IEnumerable<Fault> UnknownWires(IEnumerable<string> typed, IEnumerable<WireLot> found) =>
        from number in typed.ExceptBy(found.Select(wire => wire.Id), WireLot.IdOf)
        select Refusals.NotFound("wireLots", Translate("wire lot", context: "what was not found"), number);
}
