using SpringQms.Calculations.Notation;

namespace SpringQms.Calculations.Compression;

/// <summary>How a compression spring ends, and so how long it is when pressed solid.</summary>
internal sealed record Ends(SizeValue Total, double Ground)
{
    public bool AreGround => Ground > 0;

    public string SolidLengthMaxFormula => AreGround ? "(n1 + Δn1 + 1 − (n3 − 0.1))·(d + Δd)" : "(n1 + Δn1 + 1)·(d + Δd)";

    public double SolidLength(double wire) => (Total.Nominal + 1 - Ground) * wire; // MU table 3

    public double SolidLengthMax(SizeValue wire) => (Total.Upper + 1 - Math.Max(Ground - 0.1, 0)) * wire.Upper; // RTM 7.1.2
}
