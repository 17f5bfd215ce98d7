<?xml version="1.0" encoding="UTF-8"?>
<Project xmlns="http://schemas.microsoft.com/project">
<Title>Features</Title><StartDate>2027-03-01T08:00:00</StartDate><CalendarUID>1</CalendarUID>
<Calendars>
<Calendar><UID>1</UID><Exceptions>
  <Exception><TimePeriod><FromDate>2027-03-01T00:00:00</FromDate><ToDate>2027-05-31T23:59:00</ToDate></TimePeriod><Name>Last Friday</Name><Type>5</Type><Period>2</Period><MonthItem>8</MonthItem><MonthPosition>4</MonthPosition><DayWorking>0</DayWorking></Exception>
  <Exception><TimePeriod><FromDate>2027-06-01T00:00:00</FromDate><ToDate>2027-06-30T23:59:00</ToDate></TimePeriod><Type>6</Type><Period>2</Period><DaysOfWeek>8</DaysOfWeek><DayWorking>0</DayWorking></Exception>
  <Exception><TimePeriod><FromDate>2027-01-01T00:00:00</FromDate><ToDate>2028-12-31T23:59:00</ToDate></TimePeriod><Type>2</Type><Month>6</Month><MonthDay>14</MonthDay><DayWorking>0</DayWorking></Exception>
</Exceptions></Calendar>
<Calendar><UID>2</UID><BaseCalendarUID>1</BaseCalendarUID><WeekDays>
  <WeekDay><DayType>0</DayType><DayWorking>0</DayWorking><TimePeriod><FromDate>2027-03-15T00:00:00</FromDate><ToDate>2027-03-16T23:59:00</ToDate></TimePeriod></WeekDay>
</WeekDays></Calendar>
</Calendars>
<Tasks>
<Task><UID>0</UID><ID>0</ID><Name>Project</Name><OutlineLevel>0</OutlineLevel></Task>
<Task><UID>10</UID><ID>1</ID><Name>Pour</Name><OutlineLevel>1</OutlineLevel><Start>2027-03-01T08:00:00</Start><Finish>2027-03-05T17:00:00</Finish><Duration>PT40H0M0S</Duration></Task>
<Task><UID>11</UID><ID>2</ID><IsNull>1</IsNull><OutlineLevel>0</OutlineLevel><Duration>PT8H0M0S</Duration></Task>
<Task><UID>12</UID><ID>3</ID><Name>Strip</Name><OutlineLevel>1</OutlineLevel><Duration>PT8H0M0S</Duration>
  <PredecessorLink><PredecessorUID>10</PredecessorUID><LinkLag>43200</LinkLag><LagFormat>8</LagFormat></PredecessorLink>
  <PredecessorLink><PredecessorUID>13</PredecessorUID></PredecessorLink></Task>
<Task><UID>13</UID><ID>4</ID><Name>Maybe</Name><Active>0</Active><OutlineLevel>1</OutlineLevel><Duration>PT8H0M0S</Duration></Task>
<Task><UID>14</UID><ID>5</ID><Name>Test</Name><OutlineLevel>1</OutlineLevel><Duration>PT16H0M0S</Duration><ConstraintType>3</ConstraintType><ConstraintDate>2027-03-12T17:00:00</ConstraintDate>
  <PredecessorLink><PredecessorUID>10</PredecessorUID><Type>3</Type><LinkLag>50</LinkLag><LagFormat>19</LagFormat></PredecessorLink></Task>
</Tasks>
<Resources>
<Resource><UID>0</UID><Name>Unassigned</Name></Resource>
<Resource><UID>1</UID><Name>Ann</Name><Type>1</Type><MaxUnits>1.5</MaxUnits><CalendarUID>2</CalendarUID></Resource>
<Resource><UID>2</UID><Name>Concrete</Name><Type>0</Type></Resource>
</Resources>
<Assignments>
<Assignment><TaskUID>10</TaskUID><ResourceUID>1</ResourceUID><Units>0.5</Units></Assignment>
<Assignment><TaskUID>10</TaskUID><ResourceUID>2</ResourceUID><Units>30</Units></Assignment>
<Assignment><TaskUID>12</TaskUID><ResourceUID>-65535</ResourceUID></Assignment>
</Assignments>
</Project>
