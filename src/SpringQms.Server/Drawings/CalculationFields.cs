using HotChocolate;
using HotChocolate.Types;
using SpringQms.Calculations;
using SpringQms.Calculations.Comparing;
using SpringQms.Calculations.Loads;
using SpringQms.Calculations.Results;
using SpringQms.Calculations.Tolerances;
using SpringQms.Quality.Parts;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Drawings;

[ExtendObjectType<Part>]
internal sealed class PartCalculations
{
    /// <summary>The worst case and a Monte Carlo estimate for this revision, calculated now and not stored.</summary>
    /// <param name="options">How to analyse it.</param>
    [Costly]
    public ToleranceAnalysis? GetToleranceAnalysis([Parent] Part part, AnalysisOptions? options) =>
        Calculator.Analyse(part.Drawing, options ?? new(), part.Library).OrErrors();

    /// <summary>This revision under the RTM, the OST and EN 13906, calculated now and not stored.</summary>
    [Costly]
    public MethodComparison? GetMethodComparison([Parent] Part part) =>
        MethodComparison.Of(part.Drawing, part.Library).OrErrors();
}

[ExtendObjectType<Verification>]
internal sealed class VerificationDiagrams
{
    /// <summary>The spring's stroke against its fatigue limit; null if it was checked against none.</summary>
    public GoodmanDiagram? GetGoodmanDiagram([Parent] Verification verification) => GoodmanDiagram.Of(verification);
}
