namespace SpringQms.Quality.Audit;

internal enum RowFault
{
    Differs,
    Lacking,
    Stray,
}

internal sealed record BadRow(ReadModel Model, string Id, RowFault Fault)
{
    public string Stream => Model.StreamOf(Id);

    public Finding Finding => new(FindingKind.ReadModel, Stream is "" ? null : Stream, null, Cause);

    private Text Cause =>
        Fault switch
        {
            RowFault.Differs => Translate($"row {Id} of {Model.Table} differs from the events"),
            RowFault.Lacking => Translate($"row {Id} of {Model.Table} is missing"),
            _ => Translate($"row {Id} of {Model.Table} follows from no event"),
        };
}
