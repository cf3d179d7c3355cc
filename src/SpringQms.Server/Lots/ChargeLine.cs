using SpringQms.Quality.Lots;
using SpringQms.Quality.Routes;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Lots;

/// <summary>A lot that has been chosen for a new furnace charge. The page's address keeps the choice.</summary>
public sealed record ChargeLine(Lot Lot, OperationEvidence State)
{
    public RouteOperation Operation => State.Operation;

    /// <summary>The operation's number, a colon and the lot's number.</summary>
    public string Key => $"{Operation.Number}:{Lot.Number}";

    public static string AddressOf(IEnumerable<ChargeLine> lines) =>
        Links.To("/charge/new", ("loads", string.Join('\n', lines.Select(line => line.Key))));

    public static string LotIn(string key) => key.Split(':', 2)[^1];

    /// <summary>One line for each operation of the lot that is done in a furnace.</summary>
    public static IEnumerable<ChargeLine> AllOf(LotEvidence evidence) =>
        from state in evidence.Operations
        where state.Operation.Kind.IsInFurnace()
        select new ChargeLine(evidence.Lot, state);
}
