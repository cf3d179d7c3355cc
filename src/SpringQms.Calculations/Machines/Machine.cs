// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Calculations.Process;

/// <summary>A coiling or testing machine.</summary>
/// <param name="Model">Its model.</param>
/// <param name="Source">Where its data come from.</param>
public sealed record Machine(string Model, string Source);
