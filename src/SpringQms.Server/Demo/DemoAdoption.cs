using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Adopting;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Demo;

/// <summary>
/// Two parts that the plant has long made, adopted with one signature. One fails its calculation, and the customer
/// then changes the other's drawing letter. A third part's failed calculation is overruled on a trial of last month.
/// </summary>
internal sealed class DemoAdoption(DemoScript script, DemoParts parts)
{
    private const string Fit = "DEMO-P2";
    private const string Unfit = "DEMO-P3";
    private const string Overruled = "DEMO-P4";

    public async Task TellAsync()
    {
        await AdoptAsync();
        await OverruleAsync();
    }

    private async Task AdoptAsync()
    {
        var drawing = parts.Valve with { PartNumber = Fit, CustomerRevision = "А" };
        await SubmitAsync(drawing);
        await SubmitAsync(parts.Unfit with { PartNumber = Unfit });
        var known = new KnownSettings
        {
            Machine = DemoParts.Machine,
            MandrelDiameter = "26,4",
            Celsius = "420±10",
            Minutes = "30…40",
        };
        await script.DoAsync($"{Fit}/settings", Role.Technologist, new RecordKnownSettings([new(Fit, known)]));
        var adoption = new AdoptParts([Fit, Unfit], "DEMO-A1", "Demo: the parts have been made for years.")
        {
            OwnReasons = [new(Unfit, "Demo: the customer has had no failure of this part.")],
        };
        await script.DoAsync("adopt", Role.Approver, adoption);
        await DriftAsync();
        var revision = new ReviseDrawing(
            drawing with
            {
                CustomerRevision = "Б",
            },
            "Demo: the customer reissued the drawing."
        );
        await script.DoAsync($"{Fit}/revise", Role.Technologist, revision);
        await script.CalculatedAsync(Fit);
    }

    /// <summary>A lot whose diameter grows as its coiling pin wears, and is still within its tolerance.</summary>
    private async Task DriftAsync()
    {
        const string lot = "DEMO-P2-1";
        double[] means = [38.59, 38.63, 38.62, 38.67, 38.7, 38.69, 38.75, 38.78];
        await script.DoAsync($"{lot}/open", Role.Inspector, new OpenLot(Fit, lot, "DEMO-P2-W", 500));
        foreach (var (place, mean) in means.Index())
        {
            var reading = new Reading("outerDiameter", [Math.Round(mean - 0.02, 2), Math.Round(mean + 0.02, 2)]);
            await script.DoAsync($"{lot}/{place}", Role.Inspector, new RecordInspection([reading]) { Lot = lot });
        }
    }

    private async Task OverruleAsync()
    {
        await SubmitAsync(parts.Unfit with { PartNumber = Overruled });
        var objection = new ContestCalculation("Demo: the spring never reaches its highest load.")
        {
            PartNumber = Overruled,
        };
        await script.DoAsync($"{Overruled}/contest", Role.Technologist, objection);
        await parts.CompleteTrialAsync(await script.CalculatedAsync(Overruled), 1, script.Today.AddMonths(-1));
        var approval = new ApproveCard(Overruled, (await script.CalculatedAsync(Overruled)).Version)
        {
            Reason = "Demo: the samples kept their length and force.",
        };
        await script.DoAsync($"{Overruled}/approve", Role.Approver, approval);
    }

    private async Task SubmitAsync(Drawing drawing)
    {
        var submission = new SubmitPart(drawing) { InProduction = true };
        await script.DoAsync($"{drawing.PartNumber}/submit", Role.Technologist, submission);
        await script.CalculatedAsync(drawing.PartNumber!);
    }
}
