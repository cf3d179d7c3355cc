using System.Text.Json;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Demo;

/// <summary>The sources' drawings, taken to every status at which a part can stand.</summary>
internal sealed class DemoParts(DemoScript script)
{
    private const string Examples = "examples/";
    public const string WireLot = "DEMO-W1";
    public const string Machine = "А5218";

    private readonly Dictionary<string, Part> parts = [];

    /// <summary>Returns the approved valve spring.</summary>
    public async Task<Part> TellAsync()
    {
        var assembly = typeof(DemoParts).Assembly;
        foreach (
            var resource in assembly
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(Examples, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        )
        {
            await using var file = assembly.GetManifestResourceStream(resource)!;
            var drawing = (await JsonSerializer.DeserializeAsync<Drawing>(file, Json.Stored))!;
            await script.DoAsync($"{resource}/submit", Role.Technologist, new SubmitPart(drawing));
            parts[resource[Examples.Length..]] = await script.CalculatedAsync(drawing.PartNumber!);
        }

        await ApproveAfterSecondTrialAsync(parts["valve-spring"]);
        await CompleteTrialAsync(parts["tractor-extension-spring"], 1);
        await CoilAsync(parts["torsion-spring"], 1);
        var retired = parts["instrument-torsion-spring"].Number;
        await script.DoAsync(
            $"{retired}/obsolete",
            Role.Approver,
            new MakePartObsolete("Demo: the instrument is no longer made.") { PartNumber = retired }
        );
        return parts["valve-spring"];
    }

    private async Task ApproveAfterSecondTrialAsync(Part part)
    {
        await CoilAsync(part, 1);
        await TreatAsync(part, 1, factor: 1.012);
        var report = (await script.CalculatedAsync(part.Number)).Reports[0];
        await CompleteTrialAsync(part, 2);
        await script.DoAsync(
            $"{part.Number}/close",
            Role.Approver,
            new CloseNonconformance(
                report,
                Decision.Scrap,
                "Demo: the first samples were scrapped; the second trial conforms."
            )
        );
        await script.DoAsync(
            $"{part.Number}/approve",
            Role.Approver,
            new ApproveCard(part.Number, (await script.CalculatedAsync(part.Number)).Version)
        );
    }

    public async Task CompleteTrialAsync(Part part, int trial)
    {
        await CoilAsync(part, trial);
        await TreatAsync(part, trial, factor: 1);
        var test = new RecordLoadTest(
            3,
            DemoSamples.Treated(part.Verification!),
            DemoSamples.Loaded(part.Verification!)
        )
        {
            PartNumber = part.Number,
        };
        await script.DoAsync($"{part.Number}/load/{trial}", Role.Inspector, test);
        await script.CalculatedAsync(part.Number);
    }

    private async Task CoilAsync(Part part, int trial)
    {
        var now = await script.CalculatedAsync(part.Number);
        var mandrel = (now.Correction?.MandrelDiameter ?? now.CoilingPlan?.MandrelDiameter) is { } advised
            ? Math.Round(advised, 1)
            : (double?)null;
        await script.DoAsync(
            $"{part.Number}/coil/{trial}",
            Role.Technologist,
            new RecordTrialCoil(WireLot, DemoSamples.Coiled(part.Verification!), mandrel, Machine)
            {
                PartNumber = part.Number,
            }
        );
    }

    private Task TreatAsync(Part part, int trial, double factor) =>
        script.DoAsync(
            $"{part.Number}/treat/{trial}",
            Role.Inspector,
            new RecordHeatTreatment(260, 30, DemoSamples.Treated(part.Verification!, factor))
            {
                PartNumber = part.Number,
            }
        );
}
