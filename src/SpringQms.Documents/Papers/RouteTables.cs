using SpringQms.Documents.Cards;
using SpringQms.Quality.Routes;

namespace SpringQms.Documents.Papers;

/// <summary>A route's settings, as the card, the set-up sheet and the traveller show them.</summary>
internal sealed class RouteTables(Paper paper, CardWords words)
{
    public void Operations(IEnumerable<RouteOperation> operations) =>
        paper.Table(
            [
                new(words.Translate("Operation and equipment"), 5),
                new(words.Translate("Setting"), 5.6),
                new(words.Translate("Set to"), 2, IsNumber: true),
                new(words.Translate("Limits"), 2.7, IsNumber: true),
                new(words.Translate("Grounds"), 4.7),
            ],
            operations.SelectMany(LinesOf)
        );

    public void Notes(IEnumerable<RouteOperation> operations) =>
        paper.Table(
            [new("", 5), new("", 15)],
            from operation in operations
            let notes = string.Join(' ', words.NotesOf(operation))
            where notes != ""
            select new Line([operation.Name[words.Language], notes])
        );

    public void Needs(ProductionNeeds needs, IReadOnlyList<RouteOperation> operations)
    {
        paper.Title(words.Translate("Material and time"));
        paper.Facts([.. words.FactsOf(needs, operations)]);
    }

    private IEnumerable<Line> LinesOf(RouteOperation operation)
    {
        var name = words.HeadingOf(operation);
        if (operation.Settings is [])
        {
            yield return new([name, "", "", "", ""]);
        }

        foreach (var (index, setting) in operation.Settings.Index())
        {
            yield return new(
                [
                    index == 0 ? name : "",
                    setting.Name[words.Language],
                    words.Of(setting.Nominal, CardWords.ReadingDigits),
                    words.LimitsOf(setting),
                    words.GroundsOf(setting),
                ],
                setting.IsUnproven()
            );
        }
    }
}
