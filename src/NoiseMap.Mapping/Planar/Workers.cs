using System.Runtime.ExceptionServices;

namespace NoiseMap.Mapping.Planar;

/// <summary>The threads that a job may use, and its way to be stopped. Results never depend on either.</summary>
internal sealed record Workers(int Threads, CancellationToken Cancellation = default)
{
    public static Workers AllCores => new(Environment.ProcessorCount);

    public TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map)
    {
        var results = new TResult[items.Count];
        For(items.Count, i => results[i] = map(items[i]));
        return results;
    }

    /// <summary>For many small pieces of work.</summary>
    public void For(int count, Action<int> work)
    {
        const int batch = 64;
        ForEach(
            (count + batch - 1) / batch,
            () => 0,
            (_, number) =>
            {
                for (var i = number * batch; i < Min(count, (number + 1) * batch); i++)
                    work(i);
            }
        );
    }

    /// <summary>The same items, made a batch ahead by another thread while the caller uses them.</summary>
    public IEnumerable<T> Ahead<T>(IEnumerable<T> items, int batch)
    {
        using var batches = items.Chunk(batch).GetEnumerator();
        Task<T[]> Next()
        {
            T[] Take() => batches.MoveNext() ? batches.Current : [];

            return Threads > 1 ? Task.Run(Take) : Task.FromResult(Take());
        }
        var next = Next();
        try
        {
            while (next.GetAwaiter().GetResult() is { Length: > 0 } ready)
            {
                next = Next();
                foreach (var item in ready)
                    yield return item;
            }
        }
        finally
        {
            // The source must be at rest before it is disposed.
            Task.WaitAny(next);
        }
    }

    /// <summary>
    /// Hands the numbers out in order, each to a thread with its own scratch state. The first failure stops all, and is
    /// thrown as it was.
    /// </summary>
    public void ForEach<TState>(int count, Func<TState> newState, Action<TState, int> work)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, Min(Threads, count), new ParallelOptions { MaxDegreeOfParallelism = Threads }, _ =>
        {
            try
            {
                var state = newState();
                while (failure is null)
                {
                    var number = Interlocked.Increment(ref next);
                    if (number >= count)
                        break;
                    Cancellation.ThrowIfCancellationRequested();
                    work(state, number);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        });
        failure?.Throw();
    }
}
