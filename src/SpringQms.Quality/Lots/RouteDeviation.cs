using SpringQms.Quality.Equipment;
using SpringQms.Quality.Ledger;

namespace SpringQms.Quality.Lots;

/// <summary>Something that departs from the route, and is shown with the lot although no report holds it.</summary>
/// <param name="Operation">The operation's number.</param>
/// <param name="Description">What departs from the route.</param>
public sealed record RouteDeviation(int Operation, Text Description)
{
    internal static IEnumerable<RouteDeviation> In(OperationRecorded record, Lot lot, EquipmentItem? equipment)
    {
        var operation = lot.OperationOf(record);
        if (!operation.Allows(record.Equipment))
        {
            yield return new(record.Operation, OffRoute(operation.Name, record.Equipment));
        }

        foreach (var check in equipment?.ChecksOverdueAt(Moment.Of(record.Stamp, record.DoneAt).At) ?? [])
        {
            var overdue = Translate(
                $"{operation.Name}: done on {record.Equipment}, whose check \"{check}\" was overdue"
            );
            yield return new(record.Operation, overdue);
        }
    }

    internal static Text OffRoute(Text operation, string equipment) =>
        Translate($"{operation}: done on {equipment}, which the route does not name");
}
