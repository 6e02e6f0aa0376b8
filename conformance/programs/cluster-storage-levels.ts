const { NONE, DISK_ONLY, DISK_ONLY_2, DISK_ONLY_3, MEMORY_ONLY, MEMORY_ONLY_2, MEMORY_ONLY_SER, MEMORY_ONLY_SER_2, MEMORY_AND_DISK, MEMORY_AND_DISK_2, MEMORY_AND_DISK_SER, MEMORY_AND_DISK_SER_2, OFF_HEAP } = StorageLevel;
for (const level of [NONE, DISK_ONLY, DISK_ONLY_2, DISK_ONLY_3, MEMORY_ONLY, MEMORY_ONLY_2, MEMORY_ONLY_SER, MEMORY_ONLY_SER_2, MEMORY_AND_DISK, MEMORY_AND_DISK_2, MEMORY_AND_DISK_SER, MEMORY_AND_DISK_SER_2, OFF_HEAP]) {
  const computed = sc.longAccumulator();
  const boxes = sc.parallelize([1, 2, 3, 4], 2).map((n) => { computed.add(1); return [n]; }).persist(level);
  println(boxes.toDebugString());
  boxes.foreach((box) => { box[0] += 10; });
  println(`${level}; ${level.description()}; ${boxes.map((box) => box[0]).collect().join()}; ${computed.value}`);
}
