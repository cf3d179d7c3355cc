using SpringQms.Quality.ControlPlans;

namespace SpringQms.Quality.Lots;

/// <summary>How far all the springs of a lot had got before the plant kept its records here.</summary>
/// <param name="Paper">The earlier document that records it, such as a traveller, with its number.</param>
/// <param name="On">The day of the last work or inspection that the document records.</param>
/// <param name="LastOperation">The last operation of the route that the springs have had; null if none.</param>
/// <param name="Inspected">
/// The last stage of inspection that the springs have passed, with all before it; null if none.
/// </param>
public sealed record EarlierWork(
    string Paper,
    DateOnly On,
    int? LastOperation = null,
    InspectionStage? Inspected = null
)
{
    /// <summary>Whether it says that the springs have had this operation.</summary>
    internal bool Includes(int operation) => operation <= LastOperation;
}

/// <summary>An inspector stated what was done to a lot before the plant kept its records here.</summary>
/// <param name="Work">What was done, and in which document.</param>
/// <param name="DayBegan">When the day of that work began, in the plant's time zone.</param>
[StoredAs("EarlierWorkStated")]
public sealed record EarlierWorkStated(EarlierWork Work, DateTimeOffset DayBegan) : LotEntry;

/// <summary>The statement of a lot's earlier work was corrected.</summary>
/// <param name="Work">The right statement.</param>
/// <param name="DayBegan">When the day of that work began, in the plant's time zone.</param>
/// <param name="Replaced">The wrong statement.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("EarlierWorkCorrected")]
public sealed record EarlierWorkCorrected(
    EarlierWork Work,
    DateTimeOffset DayBegan,
    EarlierWork Replaced,
    string Reason
) : LotEntry, ICorrection, IOperationEntry;

/// <summary>The statement of a lot's earlier work, as corrected.</summary>
/// <param name="Lot">The number of the lot that it was made on.</param>
/// <param name="Work">What was done, and in which document.</param>
/// <param name="Stated">Who made the statement or its latest correction, and when.</param>
public sealed record EarlierWorkStatement(string Lot, EarlierWork Work, Stamp Stated)
{
    internal DateTimeOffset DayBegan { get; private init; }

    /// <summary>Null for a lot that was not carried over.</summary>
    /// <param name="history">All the events of one lot.</param>
    internal static EarlierWorkStatement? In(IEnumerable<Entry> history)
    {
        var last = history.LastOrDefault(entry => entry is EarlierWorkStated or EarlierWorkCorrected);
        return last switch
        {
            EarlierWorkStated stated => Of(stated.Work, stated.DayBegan),
            EarlierWorkCorrected corrected => Of(corrected.Work, corrected.DayBegan),
            _ => null,
        };

        EarlierWorkStatement Of(EarlierWork work, DateTimeOffset dayBegan) =>
            new(history.OfType<LotOpened>().First().Number, work, last.Stamp) { DayBegan = dayBegan };
    }
}
