using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Exports;
using SpringQms.Documents.Machines;
using SpringQms.Quality;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Downloads;

/// <summary>Lists and templates as spreadsheets. Every user may read them.</summary>
internal static class SheetRoutes
{
    public static void MapSheets(this WebApplication app)
    {
        foreach (var kind in Enum.GetValues<QdasPart>())
        {
            app.MapGet(
                $"/exports/measurements.{kind}",
                async (string? part, string? lot, IQuerySession session, CancellationToken cancellation) =>
                    Answer(await session.ExportQdasAsync(part, lot, kind, cancellation))
            );
        }

        app.MapGet(
            "/exports/{file}",
            (
                string file,
                string? lang,
                string? part,
                string? lot,
                IQuerySession session,
                CancellationToken cancellation
            ) =>
                AnswerAsync(file, lang, (name, format, language) =>
                    Named<ExportedList>(name) is { } list
                        ? session.ExportAsync(new(list, format, language, part, lot), cancellation)
                        : null
                )
        );

        app.MapGet(
            "/templates/{file}",
            (
                string file,
                string? lang,
                string? kind,
                string? part,
                string? lot,
                IQuerySession session,
                CancellationToken cancellation
            ) => AnswerAsync(file, lang, (name, format, language) => Named<ExportedList>(name) switch
                    {
                        ExportedList.Register => Task.FromResult(Templates.Register(kind, format, language)),
                        ExportedList.Measurements => session.MeasurementTemplateAsync(
                            part,
                            lot,
                            format,
                            language,
                            cancellation
                        ),
                        null when name.Equals("wires", StringComparison.OrdinalIgnoreCase) => Task.FromResult<
                            Result<Download>
                        >(Templates.Wires(format, language)),
                        _ => null,
                    })
        );
    }

    private static async Task<IResult> AnswerAsync(
        string file,
        string? lang,
        Func<string, SheetFormat, Language, Task<Result<Download>>?> make
    )
    {
        var language = DownloadLanguage.LanguageOf(lang);
        if (
            Download.FormatOf(file) is not { } format
            || make(Path.GetFileNameWithoutExtension(file), format, language) is not { } making
        )
        {
            return Refuse([new(RuleCodes.NotFound, null, Translate("There is no such file."))]);
        }

        return Answer(await making);
    }

    private static IResult Answer(Result<Download> made) =>
        made.IsAccepted
            ? Results.File(made.Value.Content, made.Value.ContentType, made.Value.FileName)
            : Refuse(made.Faults);

    // Enum.TryParse would also take numbers and lists.
    private static T? Named<T>(string name)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Where(value => name.Equals(value.ToString(), StringComparison.OrdinalIgnoreCase))
            .Cast<T?>()
            .FirstOrDefault();

    private static RequestRefusal Refuse(IReadOnlyList<Fault> faults) =>
        new(
            faults[0].Code == RuleCodes.NotFound ? StatusCodes.Status404NotFound : StatusCodes.Status400BadRequest,
            faults
        );
}
