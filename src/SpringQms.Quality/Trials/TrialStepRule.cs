using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Trials;

/// <summary>
/// A trial may begin at any time between a passed calculation and the signature. Its other steps follow in their order.
/// </summary>
public static class TrialStepRule
{
    public static bool Allows(Part part, NextStep step) =>
        step == NextStep.TrialCoil ? part.NextStep is not (NextStep.Revision or NextStep.None) : part.NextStep == step;

    internal static IEnumerable<Fault> Obstacles(Part part, NextStep step) =>
        Allows(part, step) ? [] : [Progress.OutOfOrder(part)];
}
