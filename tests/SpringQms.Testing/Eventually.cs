namespace SpringQms.Testing;

public static class Eventually
{
    /// <summary>
    /// Asks until the answer is the one awaited. The time limit only keeps a broken test from hanging.
    /// </summary>
    public static async Task<T> UntilAsync<T>(Func<Task<T>> ask, Func<T, bool> isAwaited)
    {
        var deadline = DateTime.UtcNow.AddMinutes(4);
        var pauseMilliseconds = 4;
        while (true)
        {
            var answer = await ask();
            if (isAwaited(answer))
            {
                return answer;
            }

            if (DateTime.UtcNow > deadline)
            {
                throw new TimeoutException($"The last answer was: {answer}");
            }

            // Most waits are short. During a long one, frequent asking would take the processor from the awaited work.
            await Task.Delay(pauseMilliseconds);
            pauseMilliseconds = Math.Min(pauseMilliseconds * 3 / 2, 100);
        }
    }
}
