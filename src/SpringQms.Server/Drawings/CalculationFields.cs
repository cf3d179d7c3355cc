using HotChocolate;
using HotChocolate.Types;
using SpringQms.Calculations;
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
}
