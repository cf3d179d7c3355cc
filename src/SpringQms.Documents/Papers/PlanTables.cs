using SpringQms.Calculations.Process;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Records;
using SpringQms.Quality.ControlPlans;

namespace SpringQms.Documents.Papers;

/// <summary>A control plan's content, as its own document, a customer's pack and a certificate show it.</summary>
internal sealed class PlanTables(Paper paper, CardWords words)
{
    /// <param name="lines">Each with the words for its sample.</param>
    /// <param name="verification">The card's, with the characteristics that the lines add.</param>
    /// <param name="coiling">The card's, which has the tolerances of form.</param>
    public void Lines(
        IEnumerable<(PlanLine Line, string Sample)> lines,
        Verification verification,
        CoilingPlan coiling
    ) =>
        paper.Table(
            [
                new(Terms.Say("stage")[words.Language], 2.6),
                new(words.Translate("Characteristic"), 5),
                new(words.Translate("Accepted within"), 2.6, IsNumber: true),
                new(Terms.Say("class")[words.Language], 3.4),
                new(Terms.Say("gauge")[words.Language], 3),
                new(Terms.Say("sample")[words.Language], 3.4),
            ],
            lines.Select(one => LineOf(one.Line, one.Sample, verification, coiling))
        );

    /// <summary>Nothing is written for a drawing that states no requirement in words.</summary>
    public void DrawingRequirements(IReadOnlyList<DrawingRequirement> requirements)
    {
        if (requirements is [])
        {
            return;
        }

        paper.Title(Terms.Say("ties")[words.Language]);
        paper.Table(
            [new("", 3), new("", 2)],
            requirements.Select(one => new Line([one.Name[words.Language], words.AnswerTo(one)], one.Line is null))
        );
    }

    public void Reaction() =>
        paper.Say(
            words.Translate(
                "If a spring fails, a report is raised and the lot is held. No spring that is known to be "
                    + "defective is shipped without a concession."
            )
        );

    private Line LineOf(PlanLine line, string sample, Verification verification, CoilingPlan coiling) =>
        new([
            words.Term(line.Stage)!,
            words.CheckOf(line.Characteristic, verification, line.Name),
            words.ToleranceOfFormOf(line, coiling) ?? words.LimitsOf(line.Characteristic, verification),
            words.Term(line.Class)!,
            words.Term(line.Gauge) ?? "",
            line.NeedsReport == true ? $"{sample}\n{words.Translate("with a test report")}" : sample,
        ]);
}
