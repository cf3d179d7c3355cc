using SpringQms.Calculations.Results;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;

namespace SpringQms.Quality.Parts;

/// <summary>A locked part, with every calculation that was due already appended.</summary>
internal sealed class PartWriter
{
    private readonly OpenStream stream;

    private PartWriter(OpenStream stream) => (this.stream, Part) = (stream, stream.Entries.Fold<Part>());

    public Part? Part { get; private set; }

    /// <summary>
    /// Normally the handler opens a part first. A command that overtakes it does the handler's work before its own, so a fact is always
    /// followed directly by its results: no failure goes unreported, and no result lands on a later revision.
    /// </summary>
    public static async Task<PartWriter> OpenAsync(Work work, string id)
    {
        var writer = new PartWriter(await work.OpenAsync(id));
        if (writer is { Part: { } part, stream.Entries: [.., IAwaitsCalculation and PartEntry fact] })
        {
            var author = Author.ReactingTo(fact.Stamp);
            foreach (var result in (await Reactions.ToAsync(fact, part, work)).Select(result => writer.Append(result, author)).ToList())
            {
                if (result is IJudgement judgement && judgement.Checks.Failures() is [_, ..] failures)
                {
                    await Raising.RaiseAsync(work, writer, judgement.Origin, failures, result.Stamp);
                }
            }
        }

        return writer;
    }

    public PartEntry Append(PartEntry entry, Author author)
    {
        var stamped = stream.Append(entry, author);
        Part = Part.Fold(Part, stamped);
        return stamped;
    }
}
