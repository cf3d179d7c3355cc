using Marten;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Importing;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Measurements;

/// <summary>The inspections of the lots that a file names.</summary>
/// <param name="Lots">One for each lot, in the file's order.</param>
public sealed record ImportedJournal(IReadOnlyList<ImportedInspection> Lots)
{
    /// <summary>The differences, each with its lot, that stop the import until a person explains them.</summary>
    public IReadOnlyList<Text> Questions =>
        [
            .. from one in Lots
            from question in one.Sheet.Questions
            select Translate($"lot {one.Lot.Number}: {question}"),
        ];
}

/// <summary>Sends each reading of a file to the lot that the file names for it.</summary>
public static class JournalImport
{
    /// <summary>What each lot would be given. Nothing is stored.</summary>
    public static async Task<Result<ImportedJournal>> PreviewJournalAsync(
        this Commands commands,
        IQuerySession session,
        SheetFile file,
        InspectionOptions options,
        CancellationToken cancellation
    )
    {
        var named = await JournalLots.FindAsync(session, file, options, cancellation);
        if (named.Value is not { } numbers)
        {
            return new(named.Faults);
        }

        if (numbers.Count > RecordInspections.MostLots)
        {
            var cause = Translate(
                $"the file names more than {RecordInspections.MostLots} lots; split it into several files"
            );
            return new Fault(InputCodes.OutOfRange, null, cause);
        }

        var faults = new FaultList();
        List<ImportedInspection> lots = [];
        foreach (var number in numbers)
        {
            var read = await commands.PreviewInspectionAsync(session, number, file, options, cancellation);
            faults.AddRange(read.Faults.Select(fault => RecordInspections.OfLot(number, fault)));
            lots.AddRange(read.IsAccepted ? [read.Value] : []);
        }

        return faults.Count > 0 ? faults : new ImportedJournal(lots);
    }

    /// <summary>Records one inspection on each lot that has new readings, all or none.</summary>
    public static Task<Result<ImportedJournal>> ImportJournalAsync(
        this Commands commands,
        IQuerySession session,
        SheetFile file,
        InspectionOptions options,
        Actor actor,
        CancellationToken cancellation
    ) => InspectionImport.WhileLotsChangeAsync(actor, async () =>
        {
            var read = await commands.PreviewJournalAsync(session, file, options, cancellation);
            return read.IsAccepted
                ? await commands.RecordJournalAsync(read.Value, file, options, actor, cancellation)
                : read;
        });

    /// <summary>Records a preview. It is refused if one of its lots has changed since.</summary>
    public static async Task<Result<ImportedJournal>> RecordJournalAsync(
        this Commands commands,
        ImportedJournal preview,
        SheetFile file,
        InspectionOptions options,
        Actor actor,
        CancellationToken cancellation
    )
    {
        if (InspectionImport.Unanswered(preview.Questions, options) is [_, ..] unanswered)
        {
            return new(unanswered);
        }

        var entries = preview.Lots.Where(one => !one.IsRepeat).Select(one => one.ToEntry(file, options)).ToList();
        if (entries is [])
        {
            return preview;
        }

        var recorded = await commands.ExecuteAsync(new RecordInspections(entries), actor, file.Source, cancellation);
        return recorded.Map(after => new ImportedJournal([
            .. preview.Lots.Select(one => one with { Lot = After(one.Lot, after) }),
        ]));

        static Lot After(Lot lot, InspectedLots after) => after.Lots.FirstOrDefault(one => one.Id == lot.Id) ?? lot;
    }
}
