namespace SpringQms.Quality.Tests.Simulation;

/// <summary>The four questions that the simulated springs are asked.</summary>
internal enum Question
{
    /// <summary>Is every shipped spring sound or conceded, or else is its shipment flagged?</summary>
    Shipments,

    /// <summary>Do the places add up, and agree with where the springs are?</summary>
    Places,

    /// <summary>Is every certificate true of the springs in its shipment?</summary>
    Certificates,

    /// <summary>Can honest commands still enter the truth, and bring the good springs to shipment?</summary>
    WayOut,
}

/// <summary>The product says something that is not true of the springs.</summary>
/// <param name="finding">What is wrong, in the same words for every case of its kind.</param>
internal sealed class WrongAnswerException(Question question, string finding, string details)
    : Exception($"{question}: {finding}. {details}")
{
    public string Kind => $"{question}: {finding}";
}
