jobs  (incl. supersource/sink ):	5
RESOURCES
- renewable		: 1 R
- nonrenewable		: 2 N
- doubly constrained	: 0 D
****
PRECEDENCE RELATIONS:
jobnr.	#modes	#successors	successors
1	1	2		2 3 
2	2	1		4 
3	3	1		5 
4	1	1		5 
5	1	0		
****
REQUESTS/DURATIONS
jobnr.	mode	dur	R1	N1	N2	
----
1	1	0	0	0	0	
2	1	2	3	6	0	
	2	4	1	2	0	
3	1	1	9	0	1	
	2	3	2	4	0	
	3	6	1	0	3	
4	1	2	2	1	0	
5	1	0	0	0	0	
****

 RESOURCE AVAILABILITIES 
	R 1	N 1	N 2
	4	8	3

****
