namespace SpringQms.Calculations.Modelling;

/// <summary>How much is known of the form of a spring's ends.</summary>
public enum EndsForm
{
    /// <summary>The drawing gives the form, or the kind has only one.</summary>
    Known,

    /// <summary>The drawing could give the form and does not, so the usual one is shown.</summary>
    Assumed,

    /// <summary>A drawing of this kind has no field for the form.</summary>
    Unknown,
}

/// <summary>What one drawing says of its spring's hooks, legs or end coils.</summary>
/// <param name="Form">How much is known of their form.</param>
/// <param name="LackLength">Whether their length is not given, so that the wire's length and mass omit them.</param>
/// <param name="AreBentHooks">Whether they are hooks that are bent from the end coils after tempering.</param>
public sealed record SpringEnds(EndsForm Form, bool LackLength, bool AreBentHooks);
