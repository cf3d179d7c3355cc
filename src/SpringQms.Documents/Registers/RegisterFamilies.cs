using Marten;
using SpringQms.Quality;
using SpringQms.Quality.Families;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.Registers;

/// <summary>The column "Family" of a register. An empty cell leaves its part where it is.</summary>
/// <param name="byPart">The families that the register's parts are in, by the parts' ids.</param>
internal sealed class RegisterFamilies(Dictionary<string, Family> byPart)
{
    public static async Task<RegisterFamilies> ReadAsync(
        IQuerySession session,
        Register register,
        CancellationToken cancellation
    )
    {
        var named = register.Rows.Where(row => row.Family is not null).Select(row => row.PartNumber ?? "").ToList();
        var families = named is [] ? [] : await session.FamiliesOfAsync(named, cancellation);
        return new(families.SelectMany(family => family.PartIds.Select(id => (id, family))).ToDictionary());
    }

    /// <summary>
    /// Runs after the drawings are stored. If it is interrupted, importing the file again does the rest.
    /// </summary>
    public static async Task<IReadOnlyList<Fault>> JoinAsync(
        Commands commands,
        IEnumerable<PreviewRow> rows,
        SourceFile file,
        Actor actor,
        CancellationToken cancellation
    )
    {
        foreach (
            var joining in rows.Where(row => row.Family is not null).GroupBy(row => Family.IdOf(row.Family!.After!))
        )
        {
            var command = new JoinFamily(
                joining.First().Family!.After!,
                [.. joining.Select(row => row.Drawing!.PartNumber!)]
            );
            if (await commands.ExecuteAsync(command, actor, file, cancellation) is { IsAccepted: false } refused)
            {
                var cause = Translate(
                    $"The drawings are saved, but the parts were not added to family {command.Name}. Import "
                        + $"the file again."
                );
                return [new(RuleCodes.OutOfOrder, null, cause), .. refused.Faults];
            }
        }

        return [];
    }

    public FieldChange? ChangeOf(RegisterRow row)
    {
        var present = byPart.GetValueOrDefault(Part.IdOf(row.PartNumber ?? ""));
        return row.Family is { } name && present?.Id != Family.IdOf(name)
            ? new(RegisterColumns.Family, Terms.Say(RegisterColumns.Family), present?.Name, name)
            : null;
    }
}
